/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Gallery, GalleryFact, GalleryStep } from "../data.ts";
import { lastStep, type Entry } from "./entries.ts";
import { useFollowCurrent } from "./follow-current.ts";
import { Message, Source } from "./Highlighted.tsx";
import { PageFrame, type Pane } from "./PageFrame.tsx";
import { linkTo } from "./route.ts";
import { StatusIcon } from "./StatusIcon.tsx";

interface Props {
  gallery: Gallery;
  entry: Entry;
  step: number;
}

export function FactView({ gallery, entry: { file, fact }, step }: Props): VNode {
  useLayoutEffect(() => {
    document.title = `${fact.name} · ${gallery.title}`;
  }, [gallery, fact]);
  const current = fact.steps[step];
  const panes = current ? panesOf(current, step + 1) : [];
  return (
    <>
      <header>
        <p class="muted">{[file.name, ...fact.groups].join(" › ")}</p>
        <h1>{fact.name}</h1>
        <p class={`badge ${fact.status}`}>{fact.status}</p>
      </header>
      <div class="fact">
        {current && <Steps fact={fact} current={step} />}
        <div class="stage">
          {panes.length > 0 && (
            <div class="panes">
              {panes.map((pane) => (
                <PageFrame gallery={gallery} sheets={file.sheets} {...pane} />
              ))}
            </div>
          )}
          {panes.length === 0 && (current || fact.errors.length === 0) && (
            <p class="notice">This {current ? "step" : "fact"} did not run.</p>
          )}
          {fact.errors.length > 0 && (
            <section class="failure" aria-label="Failure">
              <Message text={fact.errors.join("\n\n")} />
            </section>
          )}
        </div>
      </div>
    </>
  );
}

function panesOf({ page, before, expected, failed }: GalleryStep, number: number): Pane[] {
  if (!page) return [];
  if (expected) {
    return [
      { title: "Expected", page: expected, mark: "expected" },
      { title: "Actual", page, mark: "problem" },
    ];
  }
  const mark = failed ? "problem" : "target";
  const title = failed ? `When step ${number} failed` : `After step ${number}`;
  const after: Pane = { title, page, mark };
  return before ? [{ title: `Before step ${number}`, page: before, mark }, after] : [after];
}

function Steps({ fact, current }: { fact: GalleryFact; current: number }): VNode {
  const list = useFollowCurrent<HTMLOListElement>(fact, current);
  const last = lastStep(fact);
  return (
    <ol class="steps" aria-label="Steps" ref={list}>
      {fact.steps.map(({ source, line, failed }, index) => (
        <li>
          <a href={linkTo(fact, index)} aria-current={index === current ? "step" : undefined}>
            <span class="caption">
              <StatusIcon status={failed ? "failed" : index > last ? "skipped" : "passed"} />
              <b>Step {index + 1}</b> line {line}
            </span>
            <Source text={source} />
          </a>
        </li>
      ))}
    </ol>
  );
}
