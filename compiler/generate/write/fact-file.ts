import { FIXED_TIME, type Request } from "../../../runtime/shared/generate.ts";
import { PACKAGE } from "../../precheck.ts";
import { formatted } from "../../print/format.ts";
import { stringLiteral } from "../../print/literals.ts";
import { projectPrettier } from "../../print/project-prettier.ts";
import { code, element, literal, type Code, type Element } from "../code.ts";
import type { Fact, Group, Suite } from "../suite.ts";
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
export async function printFactFile(
  suite: Suite,
  manner: Manner,
  select: Selection,
  preamble = "",
): Promise<string> {
  const { style } = suite;
  const own = suite.groups.map(({ plan }) => plan.component.source);
  const scope = createScope(suite.file, manner.naming, suite.file.endsWith(".tsx"), own);
  const tags = new Set(["Fact", "Facts"]);
  const print = (node: Element): string => {
    tags.add(scope.code(node.tag));
    return scope.jsx(node);
  };
  const opening = (node: Element): string => print(node).replace(/ \/>$/, ">");

  const factLines = ([name, { setup, requests, expected, todo }]: [string, Fact]): string[] => {
    const fact = element("Fact", [], [["name", literal(name)]]);
    if (todo)
      return [
        ...comment(todo.fix, style.indent, style.prettier.printWidth),
        print({ ...fact, props: new Map([...fact.props, ["todo", literal(true)]]) }),
      ];
    // A fact without a check gets one at its end. An empty one is filled where it stands.
    const check =
      expected ?? (requests.length > 0 && `<ExpectedOutput ${manner.outline ? "outline " : ""}/>`);
    if (check) tags.add("ExpectedOutput");
    return [
      opening(fact),
      print(element("Setup", [setup])),
      ...(check ? [check] : []),
      ...requests.map((request) => print(leftOpen(request))),
      "</Fact>",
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
    return [opening(element("Facts", [], props)), ...facts.flatMap(factLines), "</Facts>;"].join(
      "\n",
    );
  });

  const imports = `import { ${[...tags].sort().join(", ")} } from ${stringLiteral(PACKAGE, '"')};\n${scope.header()}`;
  const header = [suite.pragma, imports, preamble].filter(Boolean).join("\n");
  return inProjectStyle(`${[header, ...groups].join("\n\n")}\n`, suite);
}

/** Formats with the project's own Prettier if it has a config, and otherwise in the component's style. */
async function inProjectStyle(source: string, { file, style, lineEnd }: Suite): Promise<string> {
  const text = (await formatted(source, style, true)).replaceAll("\n", lineEnd);
  const own = await projectPrettier(file);
  return own
    ? own.prettier.format(text, { ...own.config, filepath: file }).catch(() => text)
    : text;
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
