import type { ImportDeclaration } from "@babel/types";
import type { Analysis, Fact } from "../analyze/model.ts";
import { PACKAGE } from "../precheck.ts";
import { nameOf } from "../syntax/jsx.ts";
import { bindingOf } from "../syntax/scope.ts";
import type { Splice } from "./splice.ts";
import { indentAt, lineBefore, lineEndAt, startsLine, type Style } from "./style.ts";

const TAG = "ExpectedOutput";

/** What `<ExpectedOutput>` is called in a fact, and the import that this needs, if any. */
export type TagNamer = (fact: Fact) => { name: string; addImport?: Splice };

export function tagNamer(file: Analysis, source: string, style: Style): TagNamer {
  const imports = file.ast.program.body
    .filter((node) => node.type === "ImportDeclaration")
    .filter((node) => node.source.value === PACKAGE && node.importKind !== "type");
  const locals = imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));
  let alias = TAG;
  for (let count = 2; isTaken(file, alias); count++) alias = `${TAG}${count}`;
  let addImport: Splice | undefined;

  return ({ node, path }) => {
    const [owner, member] = nameOf(node).split(".");
    if (member) return { name: `${owner}.${TAG}` };
    const imported = locals.find((name) => bindingOf(path, name)?.imported?.name === TAG);
    if (imported) return { name: imported };
    const usesGlobals = !bindingOf(path, owner!);
    if (usesGlobals && !bindingOf(path, TAG)) return { name: TAG };

    const specifier = alias === TAG ? TAG : `${TAG} as ${alias}`;
    const named = imports.find(({ specifiers }) => specifiers.at(-1)?.type === "ImportSpecifier");
    addImport ??= named
      ? addSpecifier(source, named, specifier, style)
      : addDeclaration(source, file, specifier, style);
    return { name: alias, addImport };
  };
}

/** Whether the file means something of its own by the name, anywhere. */
function isTaken({ identifiers }: Analysis, name: string): boolean {
  return (identifiers.get(name) ?? []).some(
    (path) => path.node.type === "Identifier" || bindingOf(path, name),
  );
}

/** Goes where a sorted list would have it. */
function addSpecifier(
  source: string,
  node: ImportDeclaration,
  added: string,
  style: Style,
): Splice {
  const specifiers = node.specifiers.filter(({ type }) => type === "ImportSpecifier");
  const texts = specifiers.map(({ start, end }) => source.slice(start!, end!));
  const later = texts.findIndex(
    (text) => text.replace(/^type\s+/, "").localeCompare(added, "en") > 0,
  );
  const neighbour = specifiers.at(later)!;
  const lineEnd = lineEndAt(source, neighbour.start!);

  const statement = source.slice(node.start!, node.end!);
  const width = lineBefore(source, node.start!).length + statement.length;
  const overflows = width <= style.printWidth && width + added.length + 2 > style.printWidth;
  if (overflows && /^import \{[\w$, ]*\}/.test(statement)) {
    const lines = texts.toSpliced(later < 0 ? texts.length : later, 0, added);
    return {
      start: node.start! + statement.indexOf("{") + 1,
      end: node.start! + statement.indexOf("}"),
      text: lineEnd + lines.map((text) => `${style.indent}${text},${lineEnd}`).join(""),
    };
  }
  const gap = startsLine(source, neighbour.start!)
    ? lineEnd + indentAt(source, neighbour.start!)
    : " ";
  const at = later < 0 ? neighbour.end! : neighbour.start!;
  return { start: at, end: at, text: later < 0 ? `,${gap}${added}` : `${added},${gap}` };
}

function addDeclaration(source: string, { ast }: Analysis, added: string, style: Style): Splice {
  const at = ast.program.body[0]!.start!;
  const { quote } = style;
  // Without a semicolon, a first statement that starts with `<` would continue the import.
  const semicolon = /\w/.test(source[at]!) ? style.semicolon : ";";
  const text = `import { ${added} } from ${quote}${PACKAGE}${quote}${semicolon}`;
  return { start: at, end: at, text: text + lineEndAt(source, at) };
}
