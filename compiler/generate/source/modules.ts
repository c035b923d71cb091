import fs from "node:fs";
import babelTraverse, { type NodePath } from "@babel/traverse";
import type { Identifier, Program, StringLiteral } from "@babel/types";
import { decode } from "../../decode.ts";
import { MAX_SOURCE_BYTES } from "../../limits.ts";
import { parse } from "../../syntax/parse.ts";
import type { Import } from "../code.ts";
import { vueAsTsx } from "./vue.ts";

// Node gives a CommonJS module's whole `exports` as the default.
const traverse = (babelTraverse.default ?? babelTraverse) as typeof babelTraverse.default;

/** A source file, parsed but never run. */
export interface Module {
  file: string;
  /** A single-file component is given as TSX. */
  text: string;
  isTyped: boolean;
  program: NodePath<Program>;
  /** The declaration behind each export, or where it is passed on from. */
  exports: Map<string, NodePath | Import>;
  /** The modules that `export *` passes on. */
  stars: string[];
  /** The files and packages that it imports from. */
  imports: string[];
}

/** Gives the project file that a specifier means, or undefined for a package. */
export type Resolve = (specifier: string, importer: string) => string | undefined;

export interface Modules {
  /** Undefined for a package, and for a file that cannot be read. */
  get(file: string): Module | undefined;
  /** Why each file that `get` was asked for cannot be read. */
  problems: Map<string, string>;
  /** How the project names a file when it does not use a relative path. */
  aliases: Map<string, string>;
  /** What a module's imported name stands for, with barrels seen through. */
  importOf(module: Module, local: string): Import | undefined;
  /** Each export of a file, at the place where it is declared. */
  exportsOf(file: string): Import[];
}

export function createModules(resolve: Resolve): Modules {
  const cache = new Map<string, Module | undefined>();
  const problems = new Map<string, string>();
  const aliases = new Map<string, string>();

  const locate = (specifier: string, importer: string): string => {
    const file = resolve(specifier, importer);
    if (file && !specifier.startsWith(".") && !aliases.has(file)) aliases.set(file, specifier);
    return file ?? specifier;
  };

  const get = (file: string): Module | undefined => {
    if (cache.has(file) || !/^(?:\/|\w:)/.test(file)) return cache.get(file);
    try {
      cache.set(
        file,
        readModule(file, (specifier) => locate(specifier, file)),
      );
    } catch (error) {
      cache.set(file, undefined);
      problems.set(file, (error as Error).message);
    }
    return cache.get(file);
  };

  const follow = (wanted: Import, seen = new Set<string>()): Import | undefined => {
    const module = get(wanted.from);
    const key = `${wanted.from} ${wanted.exported}`;
    if (!module || wanted.exported === "*") return wanted;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const entry = module.exports.get(wanted.exported);
    if (entry) return "from" in entry ? follow({ ...entry, name: wanted.name }, seen) : wanted;
    return module.stars
      .filter(get)
      .map((from) => follow({ ...wanted, from }, seen))
      .find(Boolean);
  };

  const exportsOf = (file: string, seen = new Set<string>()): Import[] => {
    const module = seen.has(file) ? undefined : get(file);
    seen.add(file);
    const own = [...(module?.exports.keys() ?? [])].flatMap(
      (name) => follow({ from: file, exported: name, name }) ?? [],
    );
    return [...own, ...(module?.stars ?? []).flatMap((star) => exportsOf(star, seen))];
  };

  const importOf = ({ program, file }: Module, local: string): Import | undefined => {
    const binding = program.scope.getBinding(local)?.path;
    const direct = binding && importAt(binding, (specifier) => locate(specifier, file));
    if (!direct || direct.from.startsWith(".")) return undefined;
    return follow(direct) ?? direct;
  };

  return { get, problems, aliases, importOf, exportsOf: (file) => exportsOf(file) };
}

function readModule(file: string, locate: (specifier: string) => string): Module {
  if (fs.statSync(file).size > MAX_SOURCE_BYTES) throw new Error("It is too large.");
  const source = decode(fs.readFileSync(file), file).text;
  const { text, isTyped } = file.endsWith(".vue")
    ? vueAsTsx(source, file)
    : { text: source, isTyped: /\.m?tsx?$/.test(file) };
  const { ast, problems } = parse(text, file);
  if (!ast || problems[0]) {
    const line = text.slice(0, problems[0]?.offset).split("\n").length;
    throw new Error(`It does not parse${text === source ? ` at line ${line}` : ""}.`);
  }

  let module!: Module;
  traverse(ast, {
    Program(program) {
      module = { file, text, isTyped, program, exports: new Map(), stars: [], imports: [] };
      for (const statement of program.get("body")) readStatement(module, statement, locate);
      program.stop();
    },
  });
  return module;
}

function readStatement(
  module: Module,
  path: NodePath,
  locate: (specifier: string) => string,
): void {
  const { node } = path;
  const declared = (name: string): NodePath | Import | undefined => {
    const binding = path.scope.getBinding(name)?.path;
    return binding && (importAt(binding, locate) ?? binding);
  };
  const add = (name: string, entry: NodePath | Import | undefined): void => {
    if (entry) module.exports.set(name, entry);
  };
  if (Reflect.get(node, "importKind") === "type" || Reflect.get(node, "exportKind") === "type")
    return;

  const source =
    "source" in node && node.source?.type === "StringLiteral" ? node.source : undefined;
  const from = source && locate(source.value);
  if (from) module.imports.push(from);
  if (path.isExportAllDeclaration()) module.stars.push(from!);
  if (path.isExportDefaultDeclaration()) {
    const value = path.get("declaration");
    add("default", value.isIdentifier() ? declared(value.node.name) : value);
  }
  if (!path.isExportNamedDeclaration()) return;
  for (const name of Object.keys(path.getOuterBindingIdentifiers())) add(name, declared(name));
  for (const specifier of path.node.specifiers) {
    if (specifier.type !== "ExportSpecifier" || specifier.exportKind === "type") continue;
    const [name, local] = [nameIn(specifier.exported), nameIn(specifier.local)];
    add(name, from ? { from, exported: local, name } : declared(local));
  }
}

function importAt(
  { node, parent }: NodePath,
  locate: (specifier: string) => string,
): Import | undefined {
  if (parent.type !== "ImportDeclaration" || !("local" in node)) return undefined;
  const whole = node.type === "ImportDefaultSpecifier" ? "default" : "*";
  const exported = node.type === "ImportSpecifier" ? nameIn(node.imported) : whole;
  return { from: locate(parent.source.value), exported, name: node.local.name };
}

function nameIn(node: Identifier | StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}
