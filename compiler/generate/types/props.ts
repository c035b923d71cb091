import { ts } from "@ts-morph/common";
import { spell, type Code } from "../code.ts";
import type { Component } from "../source/components.ts";
import { withoutExtension } from "../source/files.ts";
import { inferredProps } from "../source/untyped.ts";
import { isFromPackage, isMarkup } from "./kinds.ts";
import { choicesOf } from "./literals.ts";
import type { Compile } from "./program.ts";
import { sample } from "./sample.ts";

export interface Prop {
  name: string;
  isRequired: boolean;
  /** Whether the project declares it, and not a package or the DOM. */
  isOwn: boolean;
  typeText(): string;
  sample(): Code | undefined;
  choices(): Code[];
}

/** The props of a component. Where they are a union, there is one of these for each member. */
export type Props = Map<string, Prop>;

/** Reads the props of each component. What turns out to be no component is left out. */
export function readProps(
  components: readonly Component[],
  compile: Compile,
): Map<Component, Props[]> {
  const questions = components.map((component, index) => {
    const file = `${withoutExtension(component.module.file)}.vitest-facts-${index}.mts`;
    return { component, file, text: question(component) };
  });
  const program = compile(new Map(questions.map(({ file, text }) => [file, text])));
  const checker = program.getTypeChecker();

  const result = new Map<Component, Props[]>();
  for (const { component, file } of questions) {
    const [own, inferred] = program
      .getSourceFile(file)!
      .statements.filter(ts.isTypeAliasDeclaration)
      .map(({ type }) => checker.getTypeFromTypeNode(type));
    const signature = [...own!.getCallSignatures(), ...own!.getConstructSignatures()].at(-1);
    if (component.isDoubtful && !(signature && renders(signature))) continue;
    const declared = signature && propsType(signature, checker);
    const type = inferred ?? declared;
    const shapes = type?.isUnion()
      ? type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined))
      : [type];
    const props = shapes.map((shape) => propsOf(shape, component, checker));
    result.set(
      component,
      props.sort((a, b) => demands(a) - demands(b)),
    );
  }
  return result;
}

function demands(props: Props): number {
  return [...props.values()].filter(({ name, isRequired }) => isRequired && name !== "children")
    .length;
}

/** A module whose type aliases are the component's type and, for plain JavaScript, its props. */
function question(component: Component): string {
  const { module, source, member, body } = component;
  const file = JSON.stringify(module.file.replace(/(?<=\.vue)$|\.tsx?$/, ".js"));
  const keys = [source.exported, member].filter(Boolean).map((key) => `[${JSON.stringify(key)}]`);
  const hasTypes =
    module.isTyped || module.file.endsWith(".vue") || /@(?:param|type) +\{/.test(module.text);
  const inferred = hasTypes || !body ? "" : `type Props = ${inferredProps(component)};`;
  return `export type Own = (typeof import(${file}))${keys.join("")};\n${inferred}`;
}

function renders(signature: ts.Signature): boolean {
  const result = signature.getReturnType();
  const isInstance = ["$props", "render"].some((name) => result.getProperty(name));
  const isNode = (type: ts.Type): boolean => isMarkup(type) || type.getSymbol()?.name === "Node";
  return isInstance || (result.isUnion() ? result.types : [result]).some(isNode);
}

function propsType(signature: ts.Signature, checker: ts.TypeChecker): ts.Type | undefined {
  const instance = signature.getReturnType();
  const isClass = instance.getProperty("render");
  const symbol =
    instance.getProperty("$props") ??
    (isClass && instance.getProperty("props")) ??
    signature.parameters[0];
  return symbol && checker.getTypeOfSymbol(symbol);
}

function propsOf(
  type: ts.Type | undefined,
  { name: owner }: Component,
  checker: ts.TypeChecker,
): Props {
  const generics = { areObjects: false };
  const symbols = type ? checker.getPropertiesOfType(checker.getApparentType(type)) : [];
  const props = symbols.map((symbol): Prop => {
    const { name } = symbol;
    const typeOf = (): ts.Type => checker.getTypeOfSymbol(symbol);
    const names = name === "children" ? [owner] : [owner, name];
    let known: Code[] | undefined;
    const choices = (): Code[] => (known ??= choicesOf(symbol, checker));
    return {
      name,
      isRequired: !(symbol.flags & ts.SymbolFlags.Optional),
      isOwn: !isFromPackage(symbol),
      typeText: () => checker.typeToString(typeOf()),
      sample: () =>
        choices().find((value) => !/^(?:true|false)$/.test(spell(value))) ??
        sample(typeOf(), { checker, names, index: 0, open: [], generics }),
      choices,
    };
  });
  // A later prop may decide what a type parameter is, so each is looked at once beforehand.
  for (const prop of props) if (prop.isRequired) prop.sample();
  return new Map(
    props
      .filter(({ name }) => /^[\p{L}_$][\p{L}\p{Nd}_$-]*$/u.test(name))
      .map((prop) => [prop.name, prop]),
  );
}
