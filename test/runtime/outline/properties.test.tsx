import fc from "fast-check";
import { expect, test } from "vitest";
import { render } from "vitest-facts";
import { diffMarkup } from "vitest-facts/diff";
import { ROLES } from "../../../runtime/accessibility/aria.ts";
import { onPage, outlineOf } from "../../support/outline.ts";

const check = (property) => fc.assert(property, { seed: 15, numRuns: 150 });
const holds = (expected, actual) => diffMarkup(expected, actual, { outline: true }).length === 0;

const word = fc.constantFrom("Fig", "Kiwi", "Red plum", "7", "a&b", "<é>");

/** Each kind of element, with the attribute that says each thing that counts. */
const KINDS = [
  { tag: "button", states: ["disabled", "aria-pressed", "aria-expanded"], holds: "text" },
  { tag: "a", varies: "href", states: ["aria-current"], holds: "text" },
  { tag: "h2", states: ["aria-busy"], holds: "text" },
  { tag: "input", varies: "value", states: ["required", "readonly", "aria-invalid"] },
  { tag: "input", fixed: { type: "checkbox" }, states: ["checked", "disabled"] },
  { tag: "img", states: ["aria-busy"] },
  { tag: "div", fixed: { role: "tab" }, states: ["aria-selected"], holds: "text" },
  { tag: "div", fixed: { role: "slider" }, varies: "aria-valuenow", states: ["aria-readonly"] },
  { tag: "nav", states: ["aria-busy"], holds: "anything" },
  { tag: "div", fixed: { role: "dialog" }, states: ["aria-busy"], holds: "anything" },
];

const { page } = fc.letrec((tie) => ({
  page: fc.array(fc.oneof({ maxDepth: 3 }, word, tie("element"), tie("element")), { maxLength: 3 }),
  element: fc
    .tuple(fc.constantFrom(...KINDS), fc.option(word), word, word, tie("page"))
    .map(([kind, name, value, text, inner]) => ({
      kind,
      attributes: {
        ...kind.fixed,
        ...(name && { "aria-label": `Name ${name}` }),
        ...(kind.varies && { [kind.varies]: value }),
      },
      children: { text: [text], anything: inner }[kind.holds] ?? [],
    })),
}));

function build(shapes) {
  return shapes.map((shape) => {
    const element = document.createElement(shape.kind?.tag ?? "p");
    for (const entry of Object.entries(shape.attributes ?? {})) element.setAttribute(...entry);
    element.append(
      ...(!shape.kind
        ? [shape]
        : shape.kind.holds === "text"
          ? shape.children
          : build(shape.children)),
    );
    return Object.assign(element, { kind: shape.kind });
  });
}

/** Builds a page, and gives `look` the outline that it had at first. */
function withPage(shapes, look) {
  onPage("", (holder) => {
    holder.append(...build(shapes));
    look(holder, outlineOf(holder.childNodes));
  });
}

test("wrappers, classes, styles and ids never change an outline", async () => {
  await render(() => null);
  const restyle = fc.tuple(
    fc.nat(),
    fc.constantFrom("div", "span", "section", "b", "x-box"),
    fc.boolean(),
  );
  check(
    fc.property(page, fc.array(restyle, { minLength: 1 }), (shapes, restyles) =>
      withPage(shapes, (holder, before) => {
        for (const [index, [at, tag, isInside]] of restyles.entries()) {
          const all = holder.querySelectorAll("*");
          const element = all[at % all.length] ?? holder;
          const wrapper = document.createElement(tag);
          if (element === holder || (isInside && element.firstChild)) {
            wrapper.append(...element.childNodes);
            element.append(wrapper);
          } else {
            element.replaceWith(wrapper);
            wrapper.append(element);
          }
          for (const each of [element, wrapper]) {
            Object.assign(each, { className: `c${at}`, id: `${each.localName}${index}` });
            each.dataset.at = each.style.marginTop = `${index}px`;
          }
        }
        expect(outlineOf(holder.childNodes)).toBe(before);
        expect(holds(before, holder.childNodes)).toBe(true);
      }),
    ),
  );
});

const append = (name) => (element) =>
  element.setAttribute(name, `${element.getAttribute(name) ?? ""}1`);

/** Each changes one element, and gives false if it is not for this kind. */
const CHANGES = {
  role: (element) => element.setAttribute("role", "note"),
  name: (element) => Boolean(element.kind) && append("aria-label")(element),
  description: (element) => Boolean(element.kind) && append("aria-description")(element),
  state: (element, pick) =>
    Boolean(element.kind) &&
    element.setAttribute(element.kind.states[pick % element.kind.states.length], "true"),
  "value or link": (element) =>
    Boolean(element.kind?.varies) && append(element.kind.varies)(element),
  text: (element) => element.firstChild?.nodeName === "#text" && element.firstChild.appendData("s"),
  presence: (element) => element.setAttribute("hidden", ""),
};

test.each(Object.entries(CHANGES))("a change of %s always does", async (_, change) => {
  await render(() => null);
  check(
    fc.property(page, fc.nat(), fc.nat(), (shapes, at, pick) =>
      withPage(shapes, (holder, before) => {
        const all = holder.querySelectorAll("*");
        fc.pre(all.length > 0 && change(all[at % all.length], pick) !== false);
        expect(holds(before, holder.childNodes)).toBe(false);
        expect(holds(outlineOf(holder.childNodes), before)).toBe(false);
      }),
    ),
  );
});

const TAGS = `a article aside audio b br button caption dd del details dialog div dt fieldset footer
  form h1 h3 header hr img input label legend li main meter nav optgroup option output p progress s
  section select span summary table td textarea th thead tr ul`.split(/\s+/);
const attribute = fc.oneof(
  fc.tuple(fc.constant("role"), fc.constantFrom(...ROLES)),
  fc.tuple(
    fc.constant("type"),
    fc.constantFrom("checkbox", "radio", "submit", "password", "number"),
  ),
  fc.tuple(fc.constantFrom("aria-label", "alt", "title", "href", "value", "aria-valuenow"), word),
  fc.tuple(
    fc.constantFrom("id", "for", "aria-labelledby", "aria-describedby"),
    fc.constantFrom("a", "b"),
  ),
  fc.tuple(
    fc.constantFrom("disabled", "checked", "selected", "open", "required", "readonly", "multiple"),
    fc.constant(""),
  ),
  fc.tuple(
    fc.constantFrom(
      "aria-disabled",
      "aria-checked",
      "aria-selected",
      "aria-expanded",
      "aria-current",
      "aria-level",
    ),
    fc.constantFrom("true", "false", "mixed", "9"),
  ),
);
const { soup } = fc.letrec((tie) => ({
  soup: fc.array(
    fc.oneof({ maxDepth: 4 }, fc.oneof(word, fc.constant(" ")), tie("tag"), tie("tag")),
    { maxLength: 3 },
  ),
  tag: fc.tuple(fc.constantFrom(...TAGS), fc.array(attribute, { maxLength: 3 }), tie("soup")),
}));

function buildSoup(shape) {
  if (typeof shape === "string") return shape;
  const [tag, attributes, children] = shape;
  const element = document.createElement(tag);
  for (const entry of attributes) element.setAttribute(...entry);
  if (!/^(?:br|hr|img|input)$/.test(tag)) element.append(...children.map(buildSoup));
  return element;
}

test("the recorded outline of any page holds of that page", async () => {
  await render(() => null);
  fc.assert(
    fc.property(soup, (shapes) =>
      onPage("", (holder) => {
        holder.append(...shapes.map(buildSoup));
        const recorded = outlineOf(holder.childNodes);
        expect(diffMarkup(recorded, holder.childNodes, { outline: true }), recorded).toEqual([]);
      }),
    ),
    { seed: 15, numRuns: 500 },
  );
});
