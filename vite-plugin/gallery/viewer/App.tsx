/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Gallery } from "../data.ts";
import { entriesOf, lastStep, search, type Entry } from "./entries.ts";
import { FactList } from "./FactList.tsx";
import { FactView } from "./FactView.tsx";
import { currentRoute, linkTo, useRoute, type Route } from "./route.ts";
import { StatusIcon } from "./StatusIcon.tsx";

const STATUSES = ["failed", "passed", "skipped", "todo"] as const;

export function App({ gallery }: { gallery: Gallery }): VNode {
  const [query, setQuery] = useState("");
  const entries = useMemo(() => entriesOf(gallery), [gallery]);
  const listed = useMemo(() => search(entries, query), [entries, query]);
  const route = useRoute();
  const searchBox = useRef<HTMLInputElement>(null);

  const resolve = ({ factId, step }: Route): { entry: Entry; step: number } | undefined => {
    const entry = factId ? entries.find(({ fact }) => fact.id === factId) : entries[0];
    if (!entry) return undefined;
    const exists = step !== undefined && step < entry.fact.steps.length;
    return { entry, step: exists ? step : lastStep(entry.fact) };
  };
  const shown = resolve(route);

  function linkFor(key: string, isTyping: boolean): string | undefined {
    // Keys can come faster than renders, so this asks the address where we are.
    const at = resolve(currentRoute());
    const row = at ? listed.indexOf(at.entry) : -1;
    const toFact = (entry?: Entry): string | undefined => entry && linkTo(entry.fact);
    if (key === "ArrowDown") return toFact(listed[row + 1]);
    if (key === "ArrowUp") return toFact(listed[row - 1]);
    if (isTyping) return key === "Enter" ? toFact(listed[Math.max(row, 0)]) : undefined;
    if (!at || (key !== "ArrowLeft" && key !== "ArrowRight")) return undefined;
    const step = at.step + (key === "ArrowLeft" ? -1 : 1);
    return at.entry.fact.steps[step] && linkTo(at.entry.fact, step);
  }

  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
      const isTyping = event.target === searchBox.current;
      if (event.key === "/" && !isTyping) {
        event.preventDefault();
        return searchBox.current?.select();
      }
      // A message that has the focus keeps the keys that scroll it.
      if (event.target instanceof HTMLPreElement && /Up|Down/.test(event.key)) return;
      const link = linkFor(event.key, isTyping);
      if (!link) return;
      event.preventDefault();
      if (event.key === "Enter") searchBox.current?.blur();
      location.replace(link);
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });

  return (
    <div class="app">
      <nav aria-label="Facts">
        <div class="masthead">
          <p class="title">{gallery.title}</p>
          <Totals entries={entries} />
          <input
            ref={searchBox}
            type="search"
            aria-label="Search files and facts"
            placeholder="Search files and facts"
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
          <p role="status" class="matches">
            {query.trim() && `${listed.length} of ${entries.length} match.`}
          </p>
        </div>
        <FactList entries={listed} current={shown?.entry} />
        <p class="keys">
          <kbd>↑</kbd> <kbd>↓</kbd> facts <kbd>←</kbd> <kbd>→</kbd> steps <kbd>/</kbd> search
        </p>
      </nav>
      <main>
        {gallery.warnings.map((warning) => (
          <p class="warning">{warning}</p>
        ))}
        {shown ? (
          <FactView gallery={gallery} {...shown} />
        ) : (
          <h1 class="notice">
            {entries.length > 0 ? "This link is to a fact that is not here." : "No facts ran."}
          </h1>
        )}
      </main>
    </div>
  );
}

function Totals({ entries }: { entries: Entry[] }): VNode {
  return (
    <ul class="totals">
      {STATUSES.map((status) => {
        const count = entries.filter(({ fact }) => fact.status === status).length;
        return (
          count > 0 && (
            <li>
              <StatusIcon status={status} decorative />
              {count} {status}
            </li>
          )
        );
      })}
    </ul>
  );
}
