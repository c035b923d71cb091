import type { ImportDeclaration } from "@babel/types";
import type { Analysis, Fact } from "../analyze/model.ts";
import { PACKAGE } from "../precheck.ts";
import { formatted } from "../print/format.ts";
import { nameOf } from "../syntax/jsx.ts";
import { bindingOf } from "../syntax/scope.ts";
import { rangeOf } from "../syntax/walk.ts";
import { gapBefore, sourceOf, type SourceFile } from "./source-file.ts";
import { spliced, type Splice } from "./splice.ts";

const TAG = "ExpectedOutput";

/** What `<ExpectedOutput>` is called in a fact, and the import that this needs, if any. */
export type TagNamer = (fact: Fact) => { name: string; addImport?: Promise<Splice> | Splice };

export function tagNamer(file: SourceFile, analysis: Analysis): TagNamer {
  const imports = analysis.ast.program.body
    .filter((node) => node.type === "ImportDeclaration")
    .filter((node) => node.source.value === PACKAGE && node.importKind !== "type");
  const locals = imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name));
  let alias = TAG;
  for (let count = 2; isTaken(analysis, alias); count++) alias = `${TAG}${count}`;
  let addImport: Promise<Splice> | Splice | undefined;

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
      ? addSpecifier(file, named, specifier)
      : addDeclaration(file, analysis, specifier);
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
async function addSpecifier(
  file: SourceFile,
  node: ImportDeclaration,
  added: string,
): Promise<Splice> {
  const specifiers = node.specifiers.filter(({ type }) => type === "ImportSpecifier");
  const later = specifiers.find(
    (each) =>
      sourceOf(file, each)
        .replace(/^type\s+/, "")
        .localeCompare(added, "en") > 0,
  );
  const gap = gapBefore(file, (later ?? specifiers.at(-1))!.start!) || " ";
  const at = later?.start ?? specifiers.at(-1)!.end!;
  const splice = { start: at, end: at, text: later ? `${added},${gap}` : `,${gap}${added}` };

  const layOut = async (code: string): Promise<string> =>
    (await formatted(code, file.style, file.typescript)).trimEnd();
  if ((await layOut(sourceOf(file, node))) !== sourceOf(file, node)) return splice;
  return { ...rangeOf(node), text: await layOut(spliced(file.source, rangeOf(node), [splice])) };
}

function addDeclaration({ source, style }: SourceFile, { ast }: Analysis, added: string): Splice {
  const at = ast.program.body[0]!.start!;
  const { quote } = style;
  // Without a semicolon, a first statement that starts with `<` would continue the import.
  const semicolon = /\w/.test(source[at]!) ? style.semicolon : ";";
  const text = `import { ${added} } from ${quote}${PACKAGE}${quote}${semicolon}`;
  return { start: at, end: at, text: `${text}\n` };
}
