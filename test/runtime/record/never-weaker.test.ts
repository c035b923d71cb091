// After an update, each directive is on the element that it was written for, or it is gone and the
// update says so. Each element carries its number as `key`, which no comparison sees.
import { parseExpression } from "@babel/parser";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromActualHtml } from "../../../runtime/markup/read/from-html.ts";
import { differences, expectationIn, factWith, update } from "../../support/recording.ts";

// For a longer search: SEED=7 RUNS=5000 npx vitest run never-weaker
const RUNS = { seed: Number(process.env.SEED ?? 14), numRuns: Number(process.env.RUNS ?? 250) };

interface Tree {
  key?: number;
  tag: string;
  className: string;
  text: string;
  directive: string;
  children: Tree[];
}

const DIRECTIVES = [
  "id:ignore",
  "diff:ignore",
  "diff:ignoreChildren",
  "diff:ignoreAttributes",
  "diff:partial",
  "diff:ignoreCase",
];
const tag = fc.constantFrom("div", "div", "div", "section", "span");
const className = fc.constantFrom("", "", "card", "row", "body", "title");
const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.record({
    tag,
    className,
    text: fc.constantFrom("", "Item", "Item"),
    directive: fc.constantFrom("", "", "", "", "", "", ...DIRECTIVES),
    children: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      fc.constant([]),
      fc.array(tie("tree"), { minLength: 1, maxLength: 3 }),
    ),
  }),
}));

/** Numbers the elements. Only those without children keep their text, each its own. */
function numbered(nodes: Tree[], counter = { next: 0 }): Tree[] {
  return nodes.map((node) => {
    const key = counter.next++;
    const text = node.text && node.children.length === 0 ? `${node.text} ${key}` : "";
    // Unchecked content that looked like checked content would make two edits give the same output.
    const children = freesChildren(node)
      ? [{ ...node, tag: "b", className: "", directive: "", children: [] }]
      : node.children;
    const names = freesAttributes(node) ? "unchecked" : node.className;
    return { ...node, key, text, className: names, children: numbered(children, counter) };
  });
}

const freesChildren = ({ directive }: Tree): boolean =>
  /^diff:ignore(?:Children)?$/.test(directive);
const freesAttributes = ({ directive }: Tree): boolean =>
  /^diff:ignore(?:Attributes)?$/.test(directive);
const checked = (nodes: Tree[]): Tree[] =>
  nodes.flatMap((node) => [node, ...(freesChildren(node) ? [] : checked(node.children))]);

function html({ key, tag: name, className: names, text, directive, children }: Tree): string {
  const id = directive === "id:ignore" ? ` id="id-${key}"` : "";
  return `<${name}${names && ` class="${names}"`}${id}>${text}${children.map(html).join("")}</${name}>`;
}

function jsx(node: Tree): string {
  const names = node.className && !freesAttributes(node) ? ` className="${node.className}"` : "";
  const content = freesChildren(node) ? "" : node.text + node.children.map(jsx).join("");
  return `<${node.tag} key="${node.key}" ${node.directive}${names}>${content}</${node.tag}>`;
}

type Edit = (siblings: Tree[], at: number, other: Tree, count: number) => unknown;

const WRAPPER_EDITS: Record<string, Edit> = {
  wrap: (list, at, other, count) =>
    list.splice(at, 0, { ...other, text: "", children: list.splice(at, count) }),
  unwrap: (list, at) =>
    !freesChildren(list[at]!) && list[at]!.children[0] && list.splice(at, 1, ...list[at]!.children),
};
const OTHER_EDITS: Record<string, Edit> = {
  insert: (list, at, other) => list.splice(at, 0, other),
  remove: (list, at) => list.splice(at, 1),
  restyle: (list, at) => (list[at]!.className += " changed"),
  reword: (list, at) => (list[at]!.text &&= "Changed"),
};

/** The numbers of the elements that have a directive in the JSX, each checked against the real tree. */
function directivesIn(parent, real: Tree[]): number[] {
  const elements = parent.children.filter(({ type }) => type === "JSXElement");
  return elements.flatMap((element, index) => {
    const { attributes } = element.openingElement;
    const node = real[index]!;
    const inside = directivesIn(element, node.children);
    if (!attributes.some(({ name }) => name.type === "JSXNamespacedName")) return inside;
    const key = Number(attributes.find(({ name }) => name.name === "key").value.value);
    expect(node.key, `The directive of ${key} is on another element`).toBe(key);
    return [key, ...inside];
  });
}

/** Holds random updates to the rule, and gives the share of them that kept every directive they could. */
async function shareOfIdealUpdates(edits: Record<string, Edit>): Promise<number> {
  let [ideal, all] = [0, 0];
  const inputs = fc.record({
    roots: fc.array(tree, { minLength: 1, maxLength: 3 }),
    edit: fc.constantFrom(...Object.keys(edits)),
    place: fc.nat(1000),
    count: fc.integer({ min: 1, max: 3 }),
    other: fc.record({ tag, className, text: fc.constantFrom("", "New") }),
  });
  const property = fc.asyncProperty(inputs, async ({ roots, edit, place, count, other }) => {
    const real = numbered(roots);
    const source = factWith(`<ExpectedOutput>${real.map(jsx).join("")}</ExpectedOutput>`);
    const nodes = checked(real);
    const target = nodes[place % nodes.length]!;
    const siblings = nodes.find(({ children }) => children.includes(target))?.children ?? real;
    edits[edit]!(
      siblings,
      siblings.indexOf(target),
      { ...other, directive: "", children: [] },
      count,
    );
    const actual = real.map(html).join("");
    fc.pre(
      nodes.some(({ directive }) => directive) && (await differences(source, actual)).length > 0,
    );

    const warnings: string[] = [];
    const updated = await update(source, actual, { warnings });
    const story = [expectationIn(source), actual, expectationIn(updated)].join("\n");
    expect(await differences(updated, actual), story).toEqual([]);
    let kept: number[] = [];
    expect(
      () =>
        (kept = directivesIn(parseExpression(expectationIn(updated), { plugins: ["jsx"] }), real)),
      story,
    ).not.toThrow();
    const lost = nodes.filter(({ key, directive }) => directive && !kept.includes(key!));
    for (const { directive } of lost)
      expect(warnings.join(), story).toContain(`Removed ${directive} on`);
    all++;
    if (!lost.some((node) => checked(real).includes(node))) ideal++;
  });
  await fc.assert(property, RUNS);
  return ideal / all;
}

test(
  "when a wrapper comes or goes, no directive moves, and few are lost",
  { timeout: 600_000 },
  async () => {
    expect(await shareOfIdealUpdates(WRAPPER_EDITS)).toBeGreaterThan(0.9);
  },
);

test("nor when an element comes, goes or changes", { timeout: 600_000 }, async () => {
  expect(await shareOfIdealUpdates(OTHER_EDITS)).toBeGreaterThan(0.9);
});

/** The content of an expectation after an update, without its layout, and what the update said. */
async function updated(before: string, actual: string, outline = false): Promise<string[]> {
  const warnings: string[] = [];
  const source = await update(factWith(`<ExpectedOutput>${before}</ExpectedOutput>`), actual, {
    warnings,
    outline,
    scope: { expect },
  });
  expect(await differences(source, actual, { outline, scope: { expect } })).toEqual([]);
  return [expectationIn(source).replace(/<\/?ExpectedOutput>|\n */g, ""), ...warnings];
}

test.each([
  [
    "a partial element is found in its new wrapper",
    `<div diff:partial role="alert" />`,
    `<div class="shade"><div role="alert" class="box">Oops</div></div>`,
    `<div className="shade"><div diff:partial role="alert" /></div>`,
  ],
  [
    "an ignored element is not taken for the wrapper around it and its sibling",
    `<div diff:ignore /><p>Total</p>`,
    `<div class="grid"><div><svg></svg></div><p>Total</p></div>`,
    `<div className="grid"><div diff:ignore /><p>Total</p></div>`,
  ],
  [
    "nor for the sibling that outlives it",
    `<div diff:ignore /><div className="sum">1</div>`,
    `<div class="sum">2</div>`,
    `<div className="sum">2</div>`,
    "Removed diff:ignore on <div>, because that element is gone.",
  ],
  [
    "an ignored element keeps its content free when a sibling changes",
    `<div diff:ignore /><p>1</p>`,
    `<div><div><div></div></div></div><p>2</p>`,
    `<div diff:ignore /><p>2</p>`,
  ],
  [
    "of two elements that fit, neither gets the directive",
    `<div diff:ignoreChildren />`,
    `<div>Banner</div><div>Chart</div>`,
    `<div>Banner</div><div>Chart</div>`,
    "Removed diff:ignoreChildren on <div>, because it is not certain which element that has become.",
  ],
  [
    "an element that stays in its place keeps it under a new class",
    `<div diff:ignoreChildren className="chart" />`,
    `<div class="graph">1</div>`,
    `<div diff:ignoreChildren className="graph" />`,
  ],
  [
    "rows that are shuffled into a wrapper keep theirs",
    `<ul diff:unordered><li id:ignore>a</li><li id:ignore>b</li></ul>`,
    `<ul><div><li id="1">b</li><li id="2">a</li></div></ul>`,
    `<ul diff:unordered><div><li id:ignore>b</li><li id:ignore>a</li></div></ul>`,
  ],
  [
    "a matcher in a .map that is written out is named",
    `{["a", "b"].map((row) => <p id:ignore>{row} {expect.any(String)}</p>)}`,
    `<p>a 1</p><p title="t">b 22</p>`,
    `<p id:ignore>a 1</p><p id:ignore title="t">b 22</p>`,
    "Removed the matcher Any<String>, because its code had to be written out.",
  ],
  [
    "a directive moves with its row",
    `<li title:ignore>a</li><li>b</li><li>c</li>`,
    `<li>b</li><li>c</li><li title="x">a</li>`,
    `<li>b</li><li>c</li><li title:ignore>a</li>`,
  ],
  [
    "an attribute that a partial element loses must stay away",
    `<button diff:partial disabled />`,
    `<button class="a">Go</button>`,
    `<button diff:partial disabled={undefined} />`,
  ],
  [
    "a partial element that loses its children does not leave them free",
    `<ul diff:partial><li>a</li></ul>`,
    `<ul class="a"></ul>`,
    `<ul className="a" />`,
    "Removed diff:partial on <ul>, because without children it would leave them free.",
  ],
  [
    "nor does one whose code is written out",
    `{[1, 2].map(() => <ul diff:partial>{[]}</ul>)}`,
    `<ul></ul><hr><ul></ul>`,
    `<ul /><hr /><ul />`,
    "Removed diff:partial on <ul>, because without children it would leave them free.",
  ],
  [
    "the order inside a lost wrapper does not become free",
    `<nav diff:unordered><p><a>a</a><a>b</a></p></nav>`,
    `<nav><a>a</a><a>b</a></nav>`,
    `<nav><a>a</a><a>b</a></nav>`,
    "Removed diff:unordered on <nav>, because it would free the order of what a wrapper held.",
  ],
  [
    "a pattern and a matcher that fail are named",
    `<p id:regex="a.">{expect.stringMatching(/x/)}</p>`,
    `<p id="b">y</p>`,
    `<p id="b">y</p>`,
    'Removed id:regex="a." on <p>, because it no longer matches.',
    "Removed the matcher StringMatching /x/, because it no longer matches.",
  ],
])("%s", async (_title, before, actual, ...after) => {
  expect(await updated(before, actual)).toEqual(after);
});

test("an outline keeps its directives too", async () => {
  const before = `<h1 diff:ignoreChildren /><a href:ignore>Home</a>`;
  expect(await updated(before, `<h1>Hi</h1><nav><a href="/">Home</a></nav>`, true)).toEqual([
    `<h1 diff:ignoreChildren /><nav><a href:ignore>Home</a></nav>`,
  ]);
});

test("and the spelling of what still holds in it", async () => {
  const kept = `<label>Email <input required /></label><p>Read <b>this</b></p><div role="button">Go</div>`;
  const actual = `<h1>New</h1><input aria-label="Email" required><p>Read this</p><button>Go</button>`;
  expect(await updated(`<h1>Old</h1>${kept}`, actual, true)).toEqual([`<h1>New</h1>${kept}`]);
});

test("and the directives and matchers on what an outline leaves out", async () => {
  const kept = `<p>Sent <time diff:ignore /></p><p>By <b>{expect.any(String)}</b></p>`;
  const actual = `<p>Sent 12:00</p><p>By Ada</p><button>New</button>`;
  expect(await updated(`${kept}<button>Old</button>`, actual, true)).toEqual([
    `${kept}<button>New</button>`,
  ]);
  const source = factWith(`<ExpectedOutput html="<p>Sent <time diff:ignore></time></p><hr>" />`);
  expect(await update(source, "<p>Sent 12:00</p>", { outline: true })).toContain(
    '"<p>Sent <time diff:ignore></time></p>"',
  );
});

test("and the paragraphs that its text joins", async () => {
  const kept = `<p>Hello</p><p><time diff:ignore /> ago</p><p>Bye</p>`;
  const actual = `<p>Hello 2 days ago Bye</p><button>New</button>`;
  expect(await updated(`${kept}<button>Old</button>`, actual, true)).toEqual([
    `${kept}<button>New</button>`,
  ]);
});

test.each([
  [
    "a free text does not take in the paragraph beside it",
    `<p>Hello</p><p diff:ignoreChildren /><hr />`,
    `<p>Bye Ada</p>`,
    `<p>Bye Ada</p>`,
    "Removed diff:ignoreChildren on <p>, because it is not certain which part of the outline that has become.",
  ],
  [
    "nor the text behind an element that goes",
    `<p diff:ignoreChildren /><hr /><p>Hello</p>`,
    `<p>Ada Hello</p>`,
    `<p>Ada Hello</p>`,
    "Removed diff:ignoreChildren on <p>, because it is not certain which part of the outline that has become.",
  ],
  [
    "nor the text of an element that has lost its role",
    `<p diff:ignoreChildren /><button>Hello</button>`,
    `<p>Ada Hello</p>`,
    `<p>Ada Hello</p>`,
    "Removed diff:ignoreChildren on <p>, because it is not certain which part of the outline that has become.",
  ],
  [
    "a free text stays when an element comes beside it",
    `<p diff:ignoreChildren />`,
    `<button>Go</button><p>Ada</p>`,
    `<button>Go</button><p diff:ignoreChildren />`,
  ],
  [
    "a matcher does not take in the paragraph beside it",
    `<p>{expect.any(String)}</p><p>Hello</p><hr />`,
    `<p>Ada Bye</p>`,
    `<p>Ada Bye</p>`,
    "Removed the matcher Any<String>, because it no longer matches.",
  ],
  [
    "a matcher in a .map that is written out leaves its text",
    `{["a", "b"].map((row) => <button>{row} {expect.any(String)}</button>)}`,
    `<button>a 1</button><button disabled>b 22</button>`,
    `<button>a 1</button><button disabled>b 22</button>`,
    "Removed the matcher Any<String>, because its code had to be written out.",
  ],
  [
    "a text that has not changed gets no paragraph",
    `Read <b>this</b><div><button>Go</button> now</div><button>Old</button>`,
    `<p>Read this</p><button>Go</button><p>now</p><button>New</button>`,
    `Read <b>this</b><div><button>Go</button> now</div><button>New</button>`,
  ],
  [
    "a partial element that holds a space still leaves its children free",
    `<nav diff:partial> </nav><hr />`,
    `<nav><button>Go</button></nav>`,
    `<nav diff:partial> </nav>`,
  ],
])("in an outline, %s", async (_title, before, actual, ...after) => {
  expect(await updated(before, actual, true)).toEqual(after);
});

test("in an outline, an element that is taken for a new one does not stay in its place too", async () => {
  const digits = String.raw`{expect.stringMatching(/^\d+$/)}`;
  const nav = `<nav>b[${digits}]c</nav>`;
  const before = `a[${digits}]${nav}<div><p> </p><article>d</article></div>`;
  const [after] = await updated(before, `<p>a[ 7]</p><nav>b[7]c</nav><article>d</article>`, true);
  expect(after!.split("a[ 7]")).toHaveLength(2);
});

test("an outline keeps a wrapper with a directive, around content that has changed", async () => {
  const list = (name: string): string =>
    `<div diff:unordered><button>A</button><button>${name}</button></div>`;
  expect(await updated(list("B"), "<button>A</button><button>C</button>", true)).toEqual([
    list("C"),
  ]);
});

test("and a row group, without which HTML would not read back", async () => {
  const rows = (...cells: string[]): string =>
    cells.map((cell) => `<tr><td>${cell}</td></tr>`).join("");
  const source = factWith(`<ExpectedOutput html="<table><tbody>${rows("a")}</tbody></table>" />`);
  const [table] = fromActualHtml(`<table>${rows("a", "b")}</table>`);
  const outline = [{ ...table, children: table.children[0].children }];
  expect(await update(source, outline, { outline: true })).toContain(
    `<tbody>${rows("a", "b")}</tbody>`,
  );
});

test("in `html`, a directive and a comment follow their element into a wrapper", async () => {
  const source = factWith(`<ExpectedOutput html="<!-- why --><p id:ignore>a</p>" />`);
  expect(await update(source, "<div><p id=1>a</p></div>")).toContain(
    '"<div><!-- why --><p id:ignore>a</p></div>"',
  );
});
