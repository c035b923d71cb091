import type { JSXAttribute, Node } from "@babel/types";
import type { Fact, Group } from "../analyze/model.ts";
import { findProp, isVitestProp } from "../analyze/props.ts";
import { isComment, isJsx, literalOf, nameOf, solidChildren, type Jsx } from "../syntax/jsx.ts";
import { rangeOf } from "../syntax/walk.ts";
import type { Output } from "./names.ts";
import { inBraces, member, object, valueOf } from "./props.ts";
import { quote, rewrite, type Part } from "./rewrite.ts";
import { emitStep } from "./step.ts";

/** Written as `test.skip(…)` where they are static, which is how editors see them. */
const MODIFIERS = ["skip", "only", "todo"];

const STATEMENT_START = /^(?:\{|(?:function|class|async)\b)/;

export function emitFact(output: Output, fact: Fact): void {
  const { runner, context, test } = output.names;
  const title = fact.numberedLate
    ? `\`${fact.title}\${${runner}.repeat(${quote(fact.title!)})}\``
    : quote(fact.title ?? "");
  const at = output.recordable ? `, ${fact.node.start}` : "";
  const opening = [
    ...callStart(output, test, fact.props, title, at),
    `(${context}) => ${runner}.run(${context}, `,
    ...object(contextMembers(output, fact.props)),
    ", [",
  ];
  emitParent(output, fact.node, opening, ",", `]${at}))`);
  for (const step of fact.steps) emitStep(output, step);
}

export function emitGroup(output: Output, { node, props }: Group, defaultTitle: string): void {
  const { runner, describe } = output.names;
  const start = callStart(output, describe, props, quote(defaultTitle));
  const members = contextMembers(output, props);
  const context = members.length > 0 ? [` ${runner}.group(() => (`, ...object(members), "));"] : [];
  emitParent(output, node, [...start, "() => {", ...context], ";", "})");
}

export function emitFragment(output: Output, node: Jsx): void {
  emitParent(output, node, ["void ["], ",", "]");
}

/** `test.skip("title", $facts.options({ … }), ` */
function callStart(
  output: Output,
  callee: string,
  props: JSXAttribute[],
  title: string,
  at = "",
): Part[] {
  const { code, names } = output;
  const name = findProp(props, "name");
  const options = props.filter((prop) => isVitestProp(prop) && prop !== name);
  const modifiers = options.filter(
    (prop) => MODIFIERS.includes(nameOf(prop)) && literalOf(prop) === true,
  );
  const members = options
    .filter((prop) => !modifiers.includes(prop))
    .map((prop) => member(code, prop));
  return [
    `${[callee, ...modifiers.map(nameOf)].join(".")}(`,
    name ? valueOf(code, name) : title,
    `, ${names.runner}.options(`,
    ...(members.length > 0 || at ? object(members) : []),
    `${at}), `,
  ];
}

function contextMembers({ code }: Output, props: JSXAttribute[]): Part[] {
  return props.filter((prop) => !isVitestProp(prop)).map((prop) => member(code, prop));
}

/** Rewrites an element's own tags, and ends each child with `terminator`. Comments stay. */
function emitParent(
  { code }: Output,
  node: Jsx,
  opening: Part[],
  terminator: "," | ";",
  closing: string,
): void {
  const openingTag = node.type === "JSXElement" ? node.openingElement : node.openingFragment;
  const startOf = ({ start }: Node): string => code.original.slice(start!, start! + 9);
  const solid = new Set(solidChildren(node));
  const children = node.children.flatMap((child): Part[] => {
    if (!solid.has(child)) return isComment(child) ? [inBraces(child)] : [];
    const range = isJsx(child) ? rangeOf(child) : inBraces(child);
    code.appendLeft(range.end, terminator);
    // At the start of a statement, these would be read as a block or a declaration.
    const ambiguous = "expression" in child && STATEMENT_START.test(startOf(child.expression));
    return ambiguous ? ["void 0, ", range] : [range];
  });
  const head = rangeOf(openingTag);
  if (head.end === node.end) {
    rewrite(code, head, [...opening, closing]);
  } else {
    rewrite(code, head, opening);
    rewrite(code, rangeOf(node), [head, ...children, closing]);
  }
}
