/** @jsxImportSource preact */
import type { VNode } from "preact";

/** Splitting at this leaves the names of tags and the strings at the odd indexes. */
const TOKEN = /((?<=<\/?)[A-Za-z][\w.-]*|"[^"\n]*")/;

const DIFF_LEGEND = /^- expected +\+ actual$/m;
const DIFF_LINES: Record<string, string> = { "- ": "expected", "+ ": "problem" };

/** A step's JSX, one block to a line, so that a long line wraps under its own indentation. */
export function Source({ text }: { text: string }): VNode {
  return (
    <code>
      {text.split("\n").map((line) => {
        const code = line.trimStart();
        return (
          <span class="line" style={{ marginLeft: `${line.length - code.length}ch` }}>
            {code
              .split(TOKEN)
              .map((part, index) =>
                index % 2 ? <span class={part[0] === '"' ? "string" : "tag"}>{part}</span> : part,
              )}
            {"\n"}
          </span>
        );
      })}
    </code>
  );
}

/** A failure's message, with the lines of its diff in the colours of the marks on the pages. */
export function Message({ text }: { text: string }): VNode {
  return (
    <pre tabIndex={0}>
      {text.split(/(?<=\n)/).map((line) => (
        <span class={DIFF_LEGEND.test(line) ? "muted" : DIFF_LINES[line.slice(0, 2)]}>{line}</span>
      ))}
    </pre>
  );
}
