import fc from "fast-check";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { diffMarkup } from "vitest-facts/diff";
import { compare } from "../../../runtime/markup/compare/compare.ts";
import { fromDom } from "../../../runtime/markup/read/from-dom.ts";
import { fromActualHtml } from "../../../runtime/markup/read/from-html.ts";
import { element, fromJsx } from "../../../runtime/markup/read/from-jsx.ts";

const RUNS = { seed: 3, numRuns: 150 };

interface Tree {
  tag: string;
  classes: string[];
  title: string;
  hidden: boolean;
  top: number;
  text: string;
  children: Tree[];
}

const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.record({
    tag: fc.constantFrom("div", "section", "span", "q"),
    classes: fc.subarray(["a", "b", "c"]),
    title: fc.constantFrom("x", "y"),
    hidden: fc.boolean(),
    top: fc.nat(2),
    text: fc.constantFrom("one two", "a & b", "Three"),
    children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 3 })),
  }),
}));

function html({ tag, classes, title, hidden, top, text, children }: Tree): string {
  const style = `top:${top}px;color:red`;
  const attributes = `class="${classes.join(" ")}" title="${title}" style="${style}"`;
  return `<${tag} ${attributes}${hidden ? " hidden" : ""}>${text}${children.map(html).join("")}</${tag}>`;
}

/** The same tree, with a free choice wherever the spelling does not matter. */
function respelt(node: Tree, flip: () => boolean): string {
  const pick = (one: string, other: string): string => (flip() ? one : other);
  const some = <T>(list: T[]): T[] => (flip() ? list.toReversed() : list);
  const top = `top : ${node.top}${node.top ? "PX" : pick("", "em")}`;
  const style = some([top, `color:${pick("#F00", "rgb(255 0 0)")}`]).join(pick(";", " ; "));
  const attributes = some([
    node.classes[0] || flip()
      ? `class='${some([...node.classes, node.classes[0]]).join("  ")}'`
      : "",
    `${pick("title", "TITLE")}=${node.title}`,
    `style="${style}"`,
    node.hidden ? pick('hidden=""', "hidden=hidden") : "",
  ]);
  const text = node.text
    .replace("&", pick("&amp;", "&#38;"))
    .replace(" ", pick("\t ", " <!-- --> "));
  const edge = ["div", "section"].includes(node.tag) ? pick("", " \t") : "";
  const children = node.children.map((child) => respelt(child, flip)).join(pick("", "<!---->"));
  const tag = pick(node.tag, node.tag.toUpperCase());
  return `<${tag} ${attributes.join(" ")}>${edge}${text}${children}${edge}</${tag}>`;
}

function jsx({ tag, classes, title, hidden, top, text, children }: Tree): unknown {
  const props = { className: classes.join(" "), title, hidden, style: { top, color: "red" } };
  return element(tag, props, text, children.map(jsx));
}

function places(node: Tree, path = node.tag): [Tree, string][] {
  const below = node.children.flatMap((child) => {
    const twins = node.children.filter(({ tag }) => tag === child.tag);
    const nth = twins.length > 1 ? `:nth-of-type(${twins.indexOf(child) + 1})` : "";
    return places(child, `${path} > ${child.tag}${nth}`);
  });
  return [[node, path], ...below];
}

test("a tree equals itself however it is spelt", () => {
  const property = fc.property(tree, fc.infiniteStream(fc.boolean()), (root, flips) => {
    const other = respelt(root, () => flips.next().value as boolean);
    expect([diffMarkup(html(root), other), diffMarkup(other, html(root))]).toEqual([[], []]);
  });
  fc.assert(property, RUNS);
});

const CHANGES: [string, (node: Tree) => unknown][] = [
  ["[class]", (node) => (node.classes = [...node.classes, "new"])],
  ["[title]", (node) => (node.title = node.title.toUpperCase())],
  ["[hidden]", (node) => (node.hidden = !node.hidden)],
  ["[style]", (node) => node.top++],
  [" > #text", (node) => (node.text = node.text.toUpperCase())],
  [" > #text", (node) => (node.text += "\u00a0")],
  [" > ins", (node) => node.children.push({ ...node, tag: "ins", children: [] })],
];

test("a single change is one difference, at its path", () => {
  const property = fc.property(
    tree,
    fc.nat(),
    fc.constantFrom(...CHANGES),
    (root, at, [step, change]) => {
      const copy = JSON.parse(JSON.stringify(root)) as Tree;
      const all = places(copy);
      const [node, path] = all[at % all.length]!;
      change(node);
      expect(diffMarkup(html(root), html(copy)).map((each) => each.path)).toEqual([path + step]);
    },
  );
  fc.assert(property, RUNS);
});

test("the JSX, HTML and DOM forms of a tree agree", async () => {
  const documents = [new Window().document as unknown as Document, new JSDOM().window.document];
  const property = fc.asyncProperty(tree, async (root) => {
    const forms = [await fromJsx(jsx(root), async () => []), fromActualHtml(html(root))];
    for (const { body } of documents) {
      body.innerHTML = html(root);
      forms.push(fromDom(body.childNodes));
    }
    for (const form of forms.slice(1)) expect(compare(forms[0]!, form).differences).toEqual([]);
  });
  await fc.assert(property, { ...RUNS, numRuns: 40 });
});

test("lists match exactly when they are equal, however they are lined up", () => {
  const list = fc.array(fc.constantFrom("<p>a</p>", "<p>b</p>", "<hr>", "<div>a</div>"), {
    maxLength: 40,
    size: "max",
  });
  const property = fc.property(list, fc.nat(40), fc.nat(40), (expected, from, to) => {
    const actual = expected.toSpliced(from, 1).toSpliced(to, 0, ...expected.slice(from, from + 1));
    const equal = expected.join() === actual.join();
    expect(diffMarkup(expected.join(""), actual.join("")).length === 0).toBe(equal);
  });
  fc.assert(property, RUNS);
});

test("diff:unordered passes exactly when some order does", () => {
  const classes = fc.subarray(["a", "b", "c", "d"]);
  const pairs = fc.array(fc.tuple(classes, classes), { maxLength: 11, size: "max" });
  const canMatch = (wanted: string[][], found: string[][]): boolean =>
    // Hall's theorem: every group of expected children has at least as many possible partners.
    Array.from({ length: 2 ** wanted.length }, (_, bits) =>
      wanted.filter((_, at) => (bits >> at) & 1),
    ).every(
      (group) =>
        found.filter((has) => group.some((needs) => needs.every((name) => has.includes(name))))
          .length >= group.length,
    );
  const property = fc.property(pairs, (rows) => {
    const wanted = rows.map(([needs]) => needs.slice(0, 1 + (needs.length % 2)));
    const found = rows.map(([, has]) => has);
    const list = (items: string[][], directive: string): string =>
      items.map((names) => `<li ${directive} class="${names.join(" ")}">`).join("");
    const differences = diffMarkup(
      `<ul diff:unordered>${list(wanted, "diff:partial")}`,
      `<ul>${list(found, "")}`,
    );
    expect(differences.length === 0).toBe(canMatch(wanted, found));
  });
  fc.assert(property, RUNS);
});
