// The outline of a table in happy-dom, under a style sheet as large as a component library's.
import { Window } from "happy-dom";
import { captureOutline, compareOutput } from "../../runtime/markup/outline/compare-outlines.ts";
import { fromExpectedHtml } from "../../runtime/markup/read/from-html.ts";

const COLUMNS = 10;
const RULES = 1000;

const join = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");

export function outlineOfTable(cells) {
  const { document, happyDOM } = new Window();
  Object.assign(globalThis, { happyDOM });
  const table = (attributes) =>
    `<table>${join(
      cells / COLUMNS,
      (row) => `<tr>${join(COLUMNS, (column) => `<td${attributes}>${row}.${column}</td>`)}</tr>`,
    )}</table>`;
  const rules = join(RULES, (n) => `.part-${n} .label { display: flex; color: red }`);
  document.head.innerHTML = `<style>${rules} .cell { display: table-cell }</style>`;
  const expected = fromExpectedHtml(table(""));

  // The DOM remembers what it has worked out about an element, so each run gets new ones.
  const pages = Array.from({ length: 7 }, () => {
    const page = document.body.appendChild(document.createElement("div"));
    page.innerHTML = table(' class="cell wide"');
    return page;
  });
  return () => {
    const actual = captureOutline([pages.pop()]);
    const [difference] = compareOutput(expected, actual, { outline: true }).differences;
    if (difference) throw new Error(`The outline differs at ${difference.path}.`);
  };
}
