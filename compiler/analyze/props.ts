import type { JSXAttribute, JSXElement } from "@babel/types";
import { checkProps } from "../../runtime/shared/tags/check-props.ts";
import { TAGS, type TagName } from "../../runtime/shared/tags/table.ts";
import { problem } from "../errors.ts";
import { literalOf, nameOf } from "../syntax/jsx.ts";
import type { Prop } from "./model.ts";
import { declaresTests, type Scan, type TagUse } from "./scan.ts";

/** The props that go to Vitest, which takes any value: `skip="false"` would skip silently. */
const VITEST_PROPS = new Map([
  ["name", { type: "string", takes: "a string", example: 'name="…"' }],
  ...["skip", "only", "todo", "fails"].map(
    (flag) =>
      [flag, { type: "boolean", takes: "a boolean", example: `${flag} or ${flag}={…}` }] as const,
  ),
  ["timeout", { type: "number", takes: "a number", example: "timeout={5000}" }],
  ["retry", { type: "number", takes: "a number", example: "retry={2}" }],
]);

export function isVitestProp(prop: JSXAttribute): boolean {
  return VITEST_PROPS.has(nameOf(prop));
}

export function isAttribute(prop: Prop): prop is JSXAttribute {
  return prop.type === "JSXAttribute";
}

export function findProp(props: readonly Prop[], name: string): JSXAttribute | undefined {
  return props.filter(isAttribute).find((prop) => nameOf(prop) === name);
}

/** An element's props without `key`, which linters ask for in loops and which means nothing here. */
export function propsOf(node: JSXElement): Prop[] {
  return node.openingElement.attributes.filter(
    (prop) => !isAttribute(prop) || nameOf(prop) !== "key",
  );
}

/** A tag's props, held to its rule. */
export function readProps(scan: Scan, { tag, path }: TagUse, hasChildren = false): Prop[] {
  const props = propsOf(path.node);
  const named = new Map<string, JSXAttribute>();
  for (const prop of props) {
    if (!isAttribute(prop)) {
      const fixed = declaresTests(tag) || tag === "Setup";
      if (fixed) scan.problems.push(problem("spread-props", prop, tag));
      continue;
    }
    const name = nameOf(prop);
    if (named.has(name) || (name === "children" && hasChildren)) {
      scan.problems.push(problem("duplicate-prop", prop, name));
    } else {
      checkValue(scan, tag, prop);
    }
    named.set(name, prop);
  }

  const given = [...named.keys()];
  if (hasChildren && !named.has("children")) given.push("children");
  for (const { kind, prop, message } of checkProps(tag, given, props.every(isAttribute))) {
    scan.problems.push(problem(kind, named.get(prop ?? "") ?? path.node, message));
  }
  return props;
}

function checkValue(scan: Scan, tag: TagName, prop: JSXAttribute): void {
  const name = nameOf(prop);
  if (name === "children" && TAGS[tag].children !== "function") {
    const message = `<${tag}> has no prop \`children\`. Write any children between its tags.`;
    scan.problems.push(problem("unknown-prop", prop, message));
  }
  const rule = declaresTests(tag) && VITEST_PROPS.get(name);
  const value = literalOf(prop);
  if (rule && value !== undefined && typeof value !== rule.type) {
    scan.problems.push(problem("invalid-prop", prop, name, rule.takes, rule.example));
  }
}
