/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { groupOf, isSameFile, sectionsOf, type Entry } from "./entries.ts";
import { useFollowCurrent } from "./follow-current.ts";
import { linkTo } from "./route.ts";
import { StatusIcon } from "./StatusIcon.tsx";

interface Props {
  entries: Entry[];
  current: Entry | undefined;
}

export function FactList({ entries, current }: Props): VNode {
  const list = useFollowCurrent<HTMLDivElement>(entries, current);
  // Tab stops at one fact only. The arrow keys reach the others.
  const tabStop = current && entries.includes(current) ? current : entries[0];
  return (
    <div class="facts" ref={list}>
      {sectionsOf(entries).map((section, index, all) => (
        <div key={section[0].fact.id}>
          {!isSameFile(section[0], all[index - 1]?.[0]) && <FileName name={section[0].file.name} />}
          {groupOf(section[0]) && <p class="group">{groupOf(section[0])}</p>}
          <ul aria-label={groupOf(section[0]) || section[0].file.name}>
            {section.map((entry) => (
              <Row
                key={entry.fact.id}
                entry={entry}
                isCurrent={entry === current}
                isTabStop={entry === tabStop}
              />
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}

function FileName({ name }: { name: string }): VNode {
  const cut = name.lastIndexOf("/") + 1;
  return (
    <p class="file" title={name}>
      <span>{name.slice(0, cut)}</span>
      <b>{name.slice(cut)}</b>
    </p>
  );
}

function Row(props: { entry: Entry; isCurrent: boolean; isTabStop: boolean }): VNode {
  const { entry, isCurrent, isTabStop } = props;
  const { fact } = entry;
  // There may be thousands of rows, and a key press changes two of them.
  return useMemo(
    () => (
      <li>
        <a href={linkTo(fact)} aria-current={isCurrent || undefined} tabIndex={isTabStop ? 0 : -1}>
          <StatusIcon status={fact.status} />
          {fact.name}
        </a>
      </li>
    ),
    [fact, isCurrent, isTabStop],
  );
}
