import fc from "fast-check";
import { expect, test } from "vitest";
import { render } from "vitest-facts";
import { nameFilter } from "../../../runtime/locate/name-filter.ts";
import { namesByRole } from "../../../runtime/locate/queries.ts";

const word = fc.constantFrom("Save", "a b", " x ", "Ünï", "9", "😀", "");
const attribute = fc.oneof(
  fc.constantFrom(
    "",
    "hidden",
    'aria-hidden="true"',
    'style="display:block"',
    'aria-labelledby="far"',
    'aria-owns="far"',
    'id="named"',
    'role="slider"',
    'role="textbox"',
    'role="none"',
    'role="listbox"',
    'aria-selected="true"',
    'type="submit"',
  ),
  fc
    .tuple(
      fc.constantFrom(
        "aria-label",
        "title",
        "alt",
        "value",
        "label",
        "placeholder",
        "aria-valuetext",
        "aria-valuenow",
      ),
      word,
    )
    .map(([name, value]) => `${name}="${value}"`),
);
const tag = fc.constantFrom(
  "span",
  "div",
  "img",
  "input",
  "svg",
  "title",
  "fieldset",
  "legend",
  "option",
  "output",
  "button",
);
const { content } = fc.letrec<{ content: string; element: string }>((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 3 }, word, tie("element")), { maxLength: 3 })
    .map((parts) => parts.join("")),
  element: fc
    .tuple(tag, attribute, attribute, tie("content"))
    .map(([name, one, two, inner]) => `<${name} ${one} ${two}>${inner}</${name}>`),
}));

test("never rules out an element for its own accessible name", async () => {
  const { container } = await render(() => <div />);
  const root = container.firstElementChild as HTMLElement;
  fc.assert(
    fc.property(attribute, content, (own, inner) => {
      root.innerHTML = `<div role="button" ${own.replace(/^role.*/, "")}>${inner}</div><p id="far">Far</p><label for="named">Label</label>`;
      for (const [element, name] of namesByRole("button", { hidden: true })) {
        expect(nameFilter(document.body, name)(element), name).toBe(true);
      }
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("rules out an element that lacks the name's letters", async () => {
  const { screen } = await render(() => <button className="Delete">Save</button>);
  expect(nameFilter(document.body, "Delete")(screen.getByText("Save"))).toBe(false);
});
