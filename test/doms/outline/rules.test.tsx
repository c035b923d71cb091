import { describe, expect, test } from "vitest";
import { render } from "vitest-facts";
import { diffMarkup } from "vitest-facts/diff";
import { isSimulated } from "../../../runtime/dom/simulated.ts";
import { addToPage, onPage, outlineOf } from "../../support/outline.ts";
import { agreesWithChromium } from "./chromium-tree.ts";
import { PAIRS } from "./pairs.ts";

const NAMES = [
  '<label>Repeat <input value="3"> times <select><option>daily</option></select></label>',
  '<label for="a" hidden>Zip</label><input id="a"><label for="b" aria-hidden="true">Town</label><input id="b">',
  '<button id="a" aria-label="Delete" aria-labelledby="a b"></button><p id="b">a.txt</p>',
  '<p id="a" aria-labelledby="b">A</p><p id="b" aria-labelledby="a">B</p><input aria-labelledby="a">',
  '<p id="a">Shown <b hidden>not</b></p><p id="b" hidden>Hidden <b hidden>too</b></p><input aria-labelledby="a b">',
  '<button>a<img alt="b"><b style="display:inline-block">c</b><i title="d"></i></button>',
  '<h1>A <button aria-label="B">C</button></h1><figure><img><figcaption>A</figcaption></figure>',
  '<ul role="tablist"><li><a role="tab">A</a></li></ul><dl><dt>A</dt><dd>B</dd></dl>',
  '<div role="tree"><div role="treeitem">A<div role="group"><div role="treeitem">B</div></div></div></div>',
  '<input type="image"><input type="submit"><input type="reset"><input type="file" aria-label="A">',
  '<article><aside>A</aside><aside aria-label="B"></aside><footer>C</footer></article><aside>D</aside>',
];

const holds = (expected, actual) => diffMarkup(expected, actual, { outline: true }).length === 0;

describe.each(Object.entries(PAIRS))("%s", (_, rows) => {
  test.each(rows)("%s", async (expected, same, different) => {
    await render(() => null);
    for (const html of [...same, ...different]) {
      const verdict = same.includes(html);
      onPage(html, ({ childNodes }) => {
        const recorded = outlineOf(childNodes);
        const about = `${html}, recorded as ${recorded}`;
        expect.soft(holds(expected, childNodes), about).toBe(verdict);
        expect.soft(holds(recorded, childNodes), `the recording of ${about}`).toBe(true);
      });
      // A string has no style sheets, and no popover in it is closed.
      if (!/<style|popover/.test(html))
        expect.soft(holds(expected, html), `${html} as a string`).toBe(verdict);
    }
  });
});

test.skipIf(isSimulated())(
  "roles, names and descriptions are those of Chromium's tree",
  async () => {
    const pages = Object.values(PAIRS).flatMap((rows) =>
      rows.flatMap((row) => row.slice(1).flat()),
    );
    // The pages that need no id and no sheet of their own are looked at in one go.
    const apart = pages.filter((html) => / id=|<style/.test(html));
    const together = pages
      .filter((html) => !apart.includes(html))
      .map((html) => `<div>${html}</div>`);
    for (const html of [together.join(""), ...apart, ...NAMES]) {
      const { remove } = addToPage(html);
      await agreesWithChromium().finally(remove);
    }
  },
);

test("an open shadow root shows its slots in their places, with its own ids and styles", async () => {
  await render(() => null);
  onPage('<div><i slot="end">Last</i><b>First</b><u slot="gone">Lost</u></div>', (holder) => {
    // jsdom does not apply a shadow root's style sheets.
    holder.firstChild.attachShadow({ mode: "open" }).innerHTML = `
      <style>p { display: none }</style>${"jsdom" in globalThis ? "" : "<p>Hidden</p>"}
      <label for="a"><slot></slot></label><input id="a">
      <button><slot name="end"></slot> <slot name="unused">call</slot></button>`;
    expect(outlineOf(holder.childNodes)).toBe(
      '<input aria-label="First"><button>Last call</button>',
    );
  });
});

test("values and states are the live ones", async () => {
  await render(() => null);
  const form =
    '<input value="a"><input type="checkbox"><select><option>A</option><option>B</option></select><textarea></textarea>';
  onPage(form, ({ childNodes }) => {
    const [field, box, select, area] = childNodes;
    Object.assign(field, { value: "" });
    Object.assign(box, { indeterminate: true });
    Object.assign(select, { value: "B" });
    Object.assign(area, { value: "a\nb" });
    expect(outlineOf(childNodes)).toBe(
      '<input><input type="checkbox" aria-checked="mixed">' +
        "<select><option>A</option><option selected>B</option></select><textarea>a\nb</textarea>",
    );
  });
});
