// The diff under a report's list: what differs, inside its ancestors and among its neighbours.
import type { Pairing } from "../compare/difference.ts";
import { isVoid } from "../../shared/markup/elements.ts";
import { textOf, type NormalElement } from "../normalize/normal-tree.ts";
import { clip, describeText, openTag, printLines, printText, summarize } from "./print.ts";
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

export function neighbourhood(roots: Pairing[]): Line[] {
  const lines: Line[] = [];

  function showAll(siblings: Pairing[], indent: string): void {
    let skipped = 0;
    const flush = (): void => {
      if (skipped > 0) lines.push({ sign: " ", text: `${indent}… ${skipped} unchanged` });
      skipped = 0;
    };
    for (const [index, pairing] of siblings.entries()) {
      if (lines.length > MAX_LINES) return;
      const near = siblings.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
      if (near.some(({ differs }) => differs)) {
        flush();
        show(pairing, indent);
      } else {
        skipped++;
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
    if (!expected || !actual) {
      for (const text of linesOf((expected ?? actual)!)) add(expected ? "-" : "+", text);
      return;
    }
    const space = changes.find(({ kind }) => kind === "whitespace");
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
  for (const [name, { value = "" }] of a.attributes) found.set(name, value);
  const wanted = new Map(found);
  for (const { kind, attribute, expected, actual } of changes) {
    if (attribute === undefined) continue;
    if (kind === "class") {
      const names = String(wanted.get("class") ?? "").split(/[ \t\n\f\r]+/);
      const kept = names.filter((name) => name && name !== actual);
      wanted.set("class", (expected === null ? kept : [...kept, expected]).join(" "));
      if (!wanted.get("class")) wanted.delete("class");
    } else if (kind === "ref") {
      wanted.delete(attribute);
      wanted.set(`${attribute}:ref`, expected ?? "");
    } else {
      const value = kind === "style" ? e.attributes.get("style")?.value : expected;
      if (value == null) wanted.delete(attribute);
      else wanted.set(attribute, value);
      if (kind === "style" && a.writtenStyle) found.set(attribute, a.writtenStyle);
      if (kind === "attribute" && actual !== null) found.set(attribute, actual);
    }
  }
  return [openTag(e.name, [...wanted]), openTag(a.name, [...found])];
}

/** The rest of an element whose children match, in short. */
function closing(element: NormalElement, name: string): string {
  if (isVoid({ name, namespace: element.namespace })) return "";
  const [only, more] = element.content;
  if (!only) return `</${name}>`;
  const text = only.type === "text" && !more && textOf(only).replace(/[ \t\n\f\r]+/g, " ");
  return `${text === false ? "…" : clip(printText(text), 40)}</${name}>`;
}
