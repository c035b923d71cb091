/** @jsxImportSource preact */
import type { VNode } from "preact";
import type { Status } from "../data.ts";

const PATHS: Record<Status, string> = {
  passed: "M3.5 8.5l3 3 6-7",
  failed: "M4.5 4.5l7 7m0-7l-7 7",
  skipped: "M4.5 8h7",
  todo: "M4.5 8a3.5 3.5 0 107 0 3.5 3.5 0 10-7 0",
};

interface Props {
  status: Status;
  /** Set where the text beside it says the same. */
  decorative?: boolean;
}

export function StatusIcon({ status, decorative }: Props): VNode {
  return (
    <svg
      class={`icon ${status}`}
      viewBox="0 0 16 16"
      {...(decorative ? { "aria-hidden": true } : { role: "img", "aria-label": status })}
    >
      <path d={PATHS[status]} />
    </svg>
  );
}
