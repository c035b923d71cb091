/** @jsxImportSource preact */
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Page } from "../../../runtime/shared/gallery.ts";
import type { Gallery } from "../data.ts";
import { drawPage } from "./draw-page.ts";
import { COLORS, markElements, type MarkKind } from "./mark-elements.ts";

export interface Pane {
  title: string;
  page: Page;
  mark: MarkKind;
}

const LEGENDS: Record<MarkKind, string> = {
  target: "the step's element",
  problem: "where it fails",
  expected: "what should be there",
};

interface Props extends Pane {
  gallery: Gallery;
  sheets: number[];
}

export function PageFrame({ gallery, sheets, title, page, mark }: Props): VNode {
  const [frame, setFrame] = useState<Document>();
  useLayoutEffect(() => {
    if (!frame?.defaultView || "omitted" in page) return;
    markElements(drawPage(frame, gallery, sheets, page), mark);
  }, [frame, gallery, sheets, page, mark]);

  return (
    <figure>
      <figcaption>
        <b>{title}</b>
        {"marks" in page && page.marks.length > 0 && (
          <span class="legend" style={{ "--mark": COLORS[mark] }}>
            {LEGENDS[mark]}
          </span>
        )}
      </figcaption>
      {"omitted" in page ? (
        <p class="notice">{page.omitted}</p>
      ) : (
        // Without `allow-scripts` nothing runs in the frame. The same origin lets us draw in it.
        <iframe
          title={title}
          sandbox="allow-same-origin"
          srcdoc="<!doctype html>"
          onLoad={({ currentTarget }) => setFrame(takeInput(currentTarget.contentDocument))}
        />
      )}
    </figure>
  );
}

/** A page is a picture: a click changes nothing in it, and the gallery's keys work there too. */
function takeInput(frame: Document | null): Document | undefined {
  for (const type of ["click", "auxclick", "beforeinput"]) {
    frame?.addEventListener(type, (event) => event.preventDefault(), true);
  }
  frame?.addEventListener("keydown", (event) => {
    if (!dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
  });
  return frame ?? undefined;
}
