// The diff under a report's list: what differs, inside its ancestors and among its neighbours.
import type { Change, Pairing } from "../compare/difference.ts";
import { isVoid } from "../../shared/markup/elements.ts";
import { textOf, tokensOf, valueOf, type NormalElement } from "../normalize/normal-tree.ts";
import {
  abridge,
  clip,
  describeText,
  MAX_LIST,
  openTag,
  printLines,
  printText,
  startTag,
  summarize,
} from "./print.ts";
import type { AttributeValue } from "../../shared/markup/tree.ts";
import type { Item } from "../normalize/whitespace.ts";

export interface Line {
  /** Expected, actual, or both. */
  sign: "-" | "+" | " ";
  text: string;
}

const MAX_LINES = 60;
const MAX_NODE_LINES = 8;
const MAX_ANCESTORS = 6;
const NEIGHBOURS = 2;
const WIDTH = 160;

/** @param repeats The changes that are the same as an earlier one, and need not be shown again. */
export function neighbourhood(roots: Pairing[], repeats: ReadonlySet<Change>): Line[] {
  const lines: Line[] = [];
  const fresh = new Set<Pairing>();
  const markFresh = (pairing: Pairing): boolean => {
    const { differs, actual, changes, children } = pairing;
    const hasLeft = !actual && changes.length === 0;
    const isFresh =
      children.filter(markFresh).length > 0 || changes.some((each) => !repeats.has(each));
    if (differs && (isFresh || hasLeft)) fresh.add(pairing);
    return fresh.has(pairing);
  };
  roots.forEach(markFresh);

  function showAll(siblings: Pairing[], indent: string): void {
    let [unchanged, alike] = [0, 0];
    const flush = (): void => {
      const counts = [
        alike && `${alike} more that ${alike > 1 ? "differ" : "differs"} alike`,
        unchanged && `${unchanged} unchanged`,
      ];
      if (alike + unchanged > 0)
        lines.push({ sign: " ", text: `${indent}… ${counts.filter(Boolean).join(", ")}` });
      [unchanged, alike] = [0, 0];
    };
    for (const [index, pairing] of siblings.entries()) {
      if (lines.length > MAX_LINES) return;
      const near = siblings.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
      if (pairing.differs && !fresh.has(pairing)) {
        alike++;
      } else if (near.some((each) => fresh.has(each))) {
        flush();
        show(pairing, indent);
      } else {
        unchanged++;
      }
    }
    flush();
  }

  function show(pairing: Pairing, indent: string): void {
    const { expected, actual, changes } = pairing;
    const add = (sign: Line["sign"], text: string): void => {
      lines.push({ sign, text: indent + text });
    };
    const addChange = (wanted: string, found: string): void => {
      const [before, after] = excerpt(wanted, found, WIDTH);
      add("-", before);
      add("+", after);
    };
    const kind = changes[0]?.kind;
    if (!expected || !actual || kind === "order") {
      const [item, sign] = actual ? [actual, "+" as const] : [expected!, "-" as const];
      if (kind !== "wrapper" || item.node.type === "text") {
        for (const text of linesOf(item)) add(sign, text);
        return;
      }
      add(sign, clip(startTag(item.node.raw), WIDTH));
      showAll(pairing.children, `${indent}  `);
      if (actual) add(sign, `</${item.node.name}>`);
      return;
    }
    const space = changes.find((change) => change.kind === "whitespace");
    if (space) add(space.actual ? "+" : "-", '{" "}');

    const [e, a] = [expected.node, actual.node];
    const inside = pairing.children.some(({ differs }) => differs);
    const changed = changes.some((change) => change !== space);
    if (!changed && !inside) {
      add(" ", a.type === "text" ? linesOf(actual)[0]! : summarize(a.raw));
    } else if (e.type === "text" && a.type === "text") {
      addChange(printText(describeText(e.parts)), printText(textOf(a)));
    } else if (e.type === "element" && a.type === "element") {
      const [wanted, found] = openTags(pairing, e, a);
      const rest = (name: string): string => (inside ? "" : closing(a, name));
      if (changed) addChange(wanted + rest(e.name), found + rest(a.name));
      else add(" ", clip(found, WIDTH));
      if (!inside) return;
      const { children, levels } = skipLevels(pairing.children);
      if (levels > 0) add(" ", `  … ${levels} levels`);
      showAll(children, `${indent}  `);
      add(" ", `</${a.name}>`);
    }
  }

  showAll(roots, "");
  return lines.length > MAX_LINES
    ? [...lines.slice(0, MAX_LINES), { sign: " ", text: "…" }]
    : lines;
}

/** Cuts two long strings down to the part around their first difference. */
export function excerpt(expected: string, actual: string, width: number): [string, string] {
  let common = 0;
  while (common < expected.length && expected[common] === actual[common]) common++;
  const fits = Math.max(expected.length, actual.length) <= width;
  const start = fits || common < width / 2 ? 0 : common - Math.floor(width / 4);
  const cut = (text: string): string =>
    clip(start ? `…${text.slice(start).replace(/^[\uDC00-\uDFFF]/, "")}` : text, width);
  return [cut(expected), cut(actual)];
}

/** Leaves out the top of a long chain of ancestors that only leads to one difference. */
function skipLevels(children: Pairing[]): { children: Pairing[]; levels: number } {
  const chain = [children];
  for (;;) {
    const [only, another] = chain.at(-1)!.filter(({ differs }) => differs);
    if (!only || another || only.changes.length > 0 || only.children.length === 0) break;
    chain.push(only.children);
  }
  const levels = chain.length > MAX_ANCESTORS + 2 ? chain.length - MAX_ANCESTORS : 0;
  return { children: chain[levels]!, levels };
}

function linesOf({ node }: Item): string[] {
  if (node.type === "element") return printLines([node.raw], MAX_NODE_LINES);
  const text = clip(printText(describeText(node.parts)), WIDTH);
  return [text.trim() === text ? text : `{"${text}"}`];
}

/** Both tags start from the actual one, so that what a directive accepted shows no change. */
function openTags({ changes }: Pairing, e: NormalElement, a: NormalElement): [string, string] {
  const found = new Map<string, AttributeValue>();
  for (const [name, { value = "" }] of a.attributes) found.set(name, abridge(name, value));
  const wanted = new Map(found);
  for (const { kind, attribute, expected, actual } of changes) {
    if (kind === "ref") {
      wanted.delete(attribute!);
      wanted.set(`${attribute}:ref`, expected ?? "");
    } else if (kind === "attribute") {
      if (expected === null) wanted.delete(attribute!);
      else wanted.set(attribute!, expected);
      if (actual !== null) found.set(attribute!, actual);
    }
  }
  for (const name of ["class", "style"] as const) {
    const own = changes.filter(({ kind }) => kind === name);
    if (own.length === 0) continue;
    const [before, after] = listsOf(name, own, e, a);
    if (before) wanted.set(name, before);
    else wanted.delete(name);
    if (after) found.set(name, after);
  }
  return [openTag(e.name, [...wanted]), openTag(a.name, [...found])];
}

/** The expected and the actual class list or style. Of a long one, only what has changed. */
function listsOf(
  name: "class" | "style",
  changes: Change[],
  e: NormalElement,
  a: NormalElement,
): string[] {
  const [lost, gained] = (["expected", "actual"] as const).map((side) => [
    ...new Set(changes.flatMap((change) => change[side] ?? [])),
  ]) as [string[], string[]];
  const actual = (name === "style" && a.writtenStyle) || (valueOf(a, name) ?? "");
  const expected =
    name === "style"
      ? (valueOf(e, name) ?? "")
      : [...tokensOf(actual).filter((each) => !gained.includes(each)), ...lost].join(" ");
  const separator = name === "style" ? "; " : " ";
  const isShort = (list: string, changed: string[]): boolean =>
    list.length - changed.join(separator).length <= MAX_LIST;
  if (isShort(expected, lost) && isShort(actual, gained)) return [expected, actual];
  return [lost, gained].map((changed) => [...changed, "…"].join(separator));
}

/** The rest of an element whose children match, in short. */
function closing(element: NormalElement, name: string): string {
  if (isVoid({ name, namespace: element.namespace })) return "";
  const [only, more] = element.content;
  if (!only) return `</${name}>`;
  const text = only.type === "text" && !more && textOf(only).replace(/[ \t\n\f\r]+/g, " ");
  return `${text === false ? "…" : clip(printText(text), 40)}</${name}>`;
}
