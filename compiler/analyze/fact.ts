import { isLiteral } from "@babel/types";
import { nearest } from "../../runtime/shared/nearest.ts";
import { isTagName, TAGS, type StepTag } from "../../runtime/shared/tags/table.ts";
import { problem } from "../errors.ts";
import {
  isHost,
  isJsx,
  literalOf,
  nameOf,
  passedChildren,
  solidChildren,
  type JsxChild,
} from "../syntax/jsx.ts";
import { readMarkup } from "./markup.ts";
import type { Fact, Step } from "./model.ts";
import { findProp, isAttribute, readProps } from "./props.ts";
import { declaresTests, type Scan, type TagUse } from "./scan.ts";
import { checkSetup } from "./setup.ts";
import { commentFix, reportStray } from "./stray.ts";

export function readFact(scan: Scan, use: TagUse): Fact {
  const { node } = use.path;
  const props = readProps(scan, use).filter(isAttribute);
  const steps: Step[] = [];
  let hasStrays = false;
  for (const child of solidChildren(node)) {
    const inner = scan.tags.get(child);
    if (!inner) {
      reportStray(scan, child, "<Fact>", commentFix(child) ?? strayFix(child));
      hasStrays ||= child.type !== "JSXText" && (child.type !== "JSXElement" || !isHost(child));
    } else if (!declaresTests(inner.tag)) {
      steps.push(readStep(scan, inner, inner.tag));
    }
  }
  const fact = { node, path: use.path, line: node.loc!.start.line, props, steps };
  checkOrder(scan, fact, hasStrays);
  return fact;
}

function strayFix(child: JsxChild): string {
  if (child.type === "JSXFragment") return "Write the steps directly in the <Fact>.";
  if (child.type === "JSXExpressionContainer" || child.type === "JSXSpreadChild") {
    return "Steps cannot be conditional or repeated. Put the condition or loop around the <Fact>, or code in <Run>.";
  }
  const name = child.type === "JSXElement" && !isHost(child) ? nameOf(child) : "";
  if (isTagName(name)) return `This \`${name}\` is not the tag. Import it from "vitest-facts".`;
  const meant = name && nearest(name, Object.keys(TAGS));
  return meant
    ? `Did you mean <${meant}>?`
    : "Put what is rendered in <Setup>, and what is expected in <ExpectedOutput>.";
}

/** With `hasStrays`, the Setup may be among them, misspelt or wrapped. */
function checkOrder(scan: Scan, { node, props, steps }: Fact, hasStrays: boolean): void {
  const [setup, ...extras] = steps.filter(({ tag }) => tag === "Setup");
  for (const extra of extras) scan.problems.push(problem("duplicate-setup", extra.node));
  if (setup) {
    for (const step of steps.slice(0, steps.indexOf(setup))) {
      if (TAGS[step.tag].kind === "double" || TAGS[step.tag].prepares) continue;
      scan.problems.push(problem("step-before-setup", step.node, step.tag));
    }
    return;
  }
  const todo = findProp(props, "todo");
  // A `todo` that turns out false must not let checks pass against an empty page.
  const excused = todo && (literalOf(todo) ?? steps.length === 0);
  if (!excused && !hasStrays) scan.problems.push(problem("missing-setup", node));
}

function readStep(scan: Scan, use: TagUse, tag: StepTag): Step {
  const { node } = use.path;
  const takes = TAGS[tag].children;
  const children =
    takes === "markup" || takes === "text" ? passedChildren(node) : solidChildren(node);
  if (takes === "content") checkSetup(scan, use.path);
  if (takes === "function") {
    const [first, ...rest] = children;
    for (const child of first && mayBeFunction(first) ? rest : children) {
      reportStray(scan, child, `<${tag}>`, `Give it one function: <${tag}>{() => …}</${tag}>.`);
    }
  } else if (takes === "text") {
    for (const child of children.filter(isMarkup)) {
      reportStray(scan, child, `<${tag}>`, "It takes only text. Use <ExpectedOutput> for markup.");
    }
  } else if (!takes && children[0]) {
    reportStray(scan, children[0], `<${tag}>`, `It takes only props. Close it: <${tag} … />.`);
    for (const child of children) scan.strays.add(child);
  }
  return {
    tag,
    node,
    line: node.loc!.start.line,
    props: readProps(scan, use, takes !== undefined && children.length > 0),
    markup: takes === "markup" ? readMarkup(scan, use.path) : [],
  };
}

function isMarkup(child: JsxChild): boolean {
  return isJsx(child.type === "JSXExpressionContainer" ? child.expression : child);
}

function mayBeFunction(child: JsxChild): boolean {
  if (child.type !== "JSXExpressionContainer") return false;
  const { expression } = child;
  return !isJsx(expression) && !isLiteral(expression);
}
