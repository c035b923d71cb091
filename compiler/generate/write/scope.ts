import path from "node:path";
import { parseExpression } from "@babel/parser";
import { jsxString, jsxText, stringLiteral } from "../../print/literals.ts";
import { literalValue } from "../../syntax/jsx.ts";
import { isElement, type Child, type Code, type Helper, type Import, type Name } from "../code.ts";
import type { Module } from "../source/modules.ts";

/** How the project writes the paths of its modules. */
export interface Naming {
  aliases: ReadonlyMap<string, string>;
  needsExtensions: boolean;
  jsxImportSource: string | undefined;
}

/** Gives each name that one file needs a spelling of its own. */
export interface Scope {
  code(code: Code): string;
  /** On one line. */
  jsx(child: Child): string;
  /** The imports and helpers for all that was printed so far. */
  header(): string;
}

/** What a fact file or a draft uses by itself. */
const RESERVED =
  "Fact Facts Setup ExpectedOutput Respond React Date Promise Map Set Error File URL render test vi inner";

export function createScope(
  file: string,
  naming: Naming,
  isTyped: boolean,
  own: readonly Import[] = [],
): Scope {
  const taken = new Set(RESERVED.split(" "));
  const spellings = new Map<string, string>();
  const imports = new Map<string, Import[]>();
  const helpers: string[] = [];

  const spelling = (name: Name): string => {
    const key = keyOf(name);
    if (spellings.has(key)) return spellings.get(key)!;
    // The components under test keep their names, whatever is printed first.
    const isClaimed = own.some((each) => each.name === name.name && keyOf(each) !== key);
    let free = taken.has(name.name) || isClaimed ? `${name.name}Component` : name.name;
    for (let count = 2; taken.has(free); count++) free = `${name.name}${count}`;
    taken.add(free);
    spellings.set(key, free);
    if ("from" in name)
      imports.set(name.from, [...(imports.get(name.from) ?? []), { ...name, name: free }]);
    else helpers.push(`const ${free} = ${code(valueOf(name, isTyped))};`);
    return free;
  };

  const code = (parts: Code): string =>
    parts.map((part) => (typeof part === "string" ? part : spelling(part))).join("");

  /** Neighbouring texts become one, since apart they could run into an entity or a double space. */
  const joinTexts = (children: readonly Child[]): Child[] =>
    children.reduce<Child[]>((list, child) => {
      const text = Array.isArray(child) ? literalIn(code(child)) : child;
      if (typeof text !== "string") return [...list, child];
      return typeof list.at(-1) === "string" ? list.with(-1, list.at(-1) + text) : [...list, text];
    }, []);

  const jsx = (child: Child): string => {
    if (!isElement(child))
      return typeof child === "string" ? jsxText(child, '"') : `{${code(child)}}`;
    const tag = code(child.tag);
    const open = [tag, ...[...child.props].map(([name, value]) => prop(name, code(value)))].join(
      " ",
    );
    return child.children.length === 0
      ? `<${open} />`
      : `<${open}>${joinTexts(child.children).map(jsx).join("")}</${tag}>`;
  };

  const header = (): string => {
    const lines = [...imports]
      .map(([from, names]) => ({ from, names, specifier: specifierOf(from, file, naming) }))
      .sort((a, b) => rank(a) - rank(b) || (a.specifier < b.specifier ? -1 : 1))
      .flatMap(({ specifier, names }) => importLines(specifier, names));
    return [lines.join("\n"), ...helpers].join("\n\n");
  };

  return { code, jsx, header };
}

function prop(name: string, expression: string): string {
  const value = literalIn(expression);
  if (value === true) return name;
  return `${name}=${(typeof value === "string" && jsxString(value, '"')) || `{${expression}}`}`;
}

function literalIn(expression: string): ReturnType<typeof literalValue> {
  return literalValue(parseExpression(expression, { plugins: ["jsx", "typescript"] }));
}

/** The comment that a file needs to write JSX as this module does, where the project does otherwise. */
export function pragmaFor({ file, text }: Module, { jsxImportSource }: Naming): string {
  const own = file.endsWith(".vue") ? "vue" : /@jsxImportSource\s+([\w@/.-]+)/.exec(text)?.[1];
  return own && own !== jsxImportSource ? `/** @jsxImportSource ${own} */` : "";
}

function keyOf(name: Name): string {
  return "from" in name ? `${name.from} ${name.exported}` : name.name;
}

function valueOf({ value, untyped }: Helper, isTyped: boolean): Code {
  return isTyped ? value : (untyped ?? value);
}

/** Packages come first, then aliases, then relative paths. */
function rank({ from, specifier }: { from: string; specifier: string }): number {
  return Number(path.isAbsolute(from)) + Number(specifier.startsWith("."));
}

function specifierOf(from: string, file: string, { aliases, needsExtensions }: Naming): string {
  if (!path.isAbsolute(from)) return from;
  const relative = relativeSpecifier(from, file);
  if (relative.startsWith("../") && aliases.has(from)) return aliases.get(from)!;
  if (needsExtensions) return relative.replace(/\.(m?)tsx?$/, ".$1js");
  return relative.replace(/\.[jt]sx?$/, "").replace(/(?<=[^.])\/index$/, "");
}

export function relativeSpecifier(target: string, file: string): string {
  const relative = path.relative(path.dirname(file), target).replaceAll(path.sep, "/");
  return relative.startsWith("../") ? relative : `./${relative}`;
}

function importLines(specifier: string, names: readonly Import[]): string[] {
  const named = names
    .filter(({ exported }) => exported !== "default" && exported !== "*")
    .sort((a, b) => a.exported.localeCompare(b.exported, "en"))
    .map(
      ({ exported, name, isType }) =>
        `${isType ? "type " : ""}${exported === name ? name : `${exported} as ${name}`}`,
    );
  const nameOf = (exported: string): string | undefined =>
    names.find((each) => each.exported === exported)?.name;
  const clauses = [
    nameOf("*") && `* as ${nameOf("*")}`,
    [nameOf("default"), named.length > 0 && `{ ${named.join(", ")} }`].filter(Boolean).join(", "),
  ];
  return clauses
    .filter(Boolean)
    .map((clause) => `import ${clause} from ${stringLiteral(specifier, '"')};`);
}
