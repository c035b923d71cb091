import { FIXED_TIME, type Request } from "../../../runtime/shared/generate.ts";
import { PACKAGE } from "../../precheck.ts";
import { stringLiteral } from "../../record/literals.ts";
import { code, element, literal, type Code, type Element } from "../code.ts";
import type { Fact, Group, Suite } from "../suite.ts";
import { layOut } from "./layout.ts";
import { createScope, type Naming } from "./scope.ts";

/** What all fact files of a run have in common. */
export interface Manner {
  naming: Naming;
  wrapper: Code | undefined;
  outline: boolean;
}

/** The facts to print of a group, each with its name. */
export type Selection = (group: Group) => [name: string, fact: Fact][];

export const ALL_FACTS: Selection = ({ facts }) =>
  facts.map((fact, index) => {
    const { name, todo } = fact;
    return [todo ? (index === 0 ? todo.cause : `${name} ${todo.cause}`) : name, fact];
  });

/** The source of a fact file. `preamble` stands after its imports. */
export function printFactFile(
  suite: Suite,
  manner: Manner,
  select: Selection,
  preamble = "",
): string {
  const { style } = suite;
  const own = suite.groups.map(({ plan }) => plan.component.source);
  const scope = createScope(suite.file, manner.naming, suite.file.endsWith(".tsx"), own);
  const tags = new Set(["Fact", "Facts"]);
  const pad = (depth: number): string => style.indent.repeat(depth);
  const print = (node: Element, depth: number): string => {
    tags.add(scope.code(node.tag));
    return pad(depth) + layOut(scope.jsx(node), style, depth);
  };
  const opening = (node: Element, depth: number): string =>
    print(node, depth).replace(/(?<=\S) \/>$|\/>$/, ">");

  const factLines = ([name, { setup, requests, expected, todo }]: [string, Fact]): string[] => {
    const fact = element("Fact", [], [["name", literal(name)]]);
    if (todo)
      return [
        ...comment(todo.fix, pad(1), style.printWidth),
        print({ ...fact, props: new Map([...fact.props, ["todo", literal(true)]]) }, 1),
      ];
    // A fact without a check gets one at its end. An empty one is filled where it stands.
    const check =
      expected ?? (requests.length > 0 && `<ExpectedOutput ${manner.outline ? "outline " : ""}/>`);
    if (check) tags.add("ExpectedOutput");
    return [
      opening(fact, 1),
      print(element("Setup", [setup]), 2),
      ...(check ? [pad(2) + check] : []),
      ...requests.map((request) => print(leftOpen(request), 2)),
      `${pad(1)}</Fact>`,
    ];
  };

  const groups = suite.groups.flatMap((group) => {
    const facts = select(group);
    if (facts.length === 0) return [];
    const props = new Map([["name", literal(group.plan.component.name)]]);
    if (facts.some(([, { todo }]) => !todo)) {
      if (manner.wrapper) props.set("wrapper", manner.wrapper);
      if (group.readsClock)
        props.set("fakeTimers", code`{ now: new Date(${literal(FIXED_TIME)}) }`);
    }
    // Without a semicolon before it, a tag would read as a comparison.
    const start = (style.semicolon ? "" : ";") + opening(element("Facts", [], props), 0);
    return [start, ...facts.flatMap(factLines), `</Facts>${style.semicolon}`].join("\n");
  });

  const imports = `import { ${[...tags].sort().join(", ")} } from ${stringLiteral(PACKAGE, '"')};\n${scope.header()}`;
  const header = [suite.pragma, layOut(imports, style), preamble].filter(Boolean).join("\n");
  return `${[header, ...groups].join("\n\n")}\n`;
}

/** It stands after the check, so the check sees the component while it waits. */
function leftOpen({ method, url }: Request): Element {
  return element(
    "Respond",
    [code`() => new Promise(() => {})`],
    [[method.toLowerCase(), literal(url)]],
  );
}

function comment(text: string, indent: string, width: number): string[] {
  const lines = text.match(
    new RegExp(`\\S.{0,${Math.max(20, width - indent.length - 9)}}(?= |$)`, "g"),
  )!;
  return lines.map(
    (line, index) =>
      `${indent}${index === 0 ? "{/* " : "    "}${line}${index === lines.length - 1 ? " */}" : ""}`,
  );
}
