// Turns a single-file component into TSX, so that everything else reads it as it reads any module.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { parseExpression } from "@babel/parser";
import { traverseFast, type CallExpression, type Node } from "@babel/types";
import type { SFCDescriptor } from "vue/compiler-sfc";
import { stringLiteral } from "../../print/literals.ts";
import { parse } from "../../syntax/parse.ts";
import { pascalCase } from "./files.ts";

type TemplateNode = NonNullable<NonNullable<SFCDescriptor["template"]>["ast"]>["children"][number];
type TemplateElement = Extract<TemplateNode, { tag: string }>;

/** The function that holds the template as JSX. */
export const TEMPLATE = "__template";

/** Stands for what cannot be known without running the component. Nothing binds it. */
const UNKNOWN = "__unknown";

export function vueAsTsx(source: string, file: string): { text: string; isTyped: boolean } {
  const compiler = createRequire(file)("vue/compiler-sfc") as typeof import("vue/compiler-sfc");
  const { descriptor, errors } = compiler.parse(source, { filename: file, sourceMap: false });
  if (errors[0]) throw errors[0];
  const { script, scriptSetup, template } = descriptor;
  const scripts = `${script?.content ?? ""};\n${scriptSetup?.content ?? ""};\n`;
  const isDeclared = !scriptSetup && /\bexport\s+default\b/.test(scripts);
  const text = [
    isDeclared ? scripts : scripts.replace(/\bexport\s+default\b/, "void"),
    `function ${TEMPLATE}() { return <>${childrenAsJsx(template?.ast?.children ?? [])}</>; }`,
    isDeclared ? "" : defaultExport(scripts, scriptSetup?.attrs.generic),
  ].join("\n");
  const block = scriptSetup ?? script;
  // A bare template follows its project.
  const isTyped = block ? Boolean(block.lang?.startsWith("ts")) : existsSync("tsconfig.json");
  return { text, isTyped };
}

/** A declaration that takes the props that the compiler macros declare. */
function defaultExport(script: string, generic: string | true | undefined): string {
  const slice = (node: Node): string => script.slice(node.start!, node.end!);
  const options: string[] = [];
  const types = ['import("vue").PublicProps'];
  const { ast } = parse(script, "script.tsx");
  traverseFast(ast, (node) => {
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return;
    const type = node.typeParameters?.params[0];
    if (node.callee.name === "defineModel") types.push(modelProp(node, type && slice(type), slice));
    if (node.callee.name !== "defineProps") return;
    if (type) types.push(`(${slice(type)})`);
    else if (node.arguments[0]) options.push(slice(node.arguments[0]));
  });
  const parameters = typeof generic === "string" ? generic : "";
  const runtime = `declare const __define: typeof import("vue").defineComponent;
const __options = __define({ props: ${options[0]} });`;
  if (options[0]) types.push('InstanceType<typeof __options>["$props"]');
  return `${options[0] ? runtime : ""}
export default null as unknown as new ${parameters && `<${parameters}>`}(props: ${types.join(" & ")}) => { $props: typeof props };`;
}

function modelProp(call: CallExpression, type = "any", slice: (node: Node) => string): string {
  const [first] = call.arguments;
  const name = first?.type === "StringLiteral" ? first.value : "modelValue";
  const isRequired = call.arguments.some((each) => /\brequired:\s*true\b/.test(slice(each)));
  return `{ ${stringLiteral(name, '"')}${isRequired ? "" : "?"}: ${type} }`;
}

function childrenAsJsx(nodes: readonly TemplateNode[]): string {
  return nodes
    .map((node) => {
      if ("tag" in node) return elementAsJsx(node);
      if (node.type === 2) return node.content.trim() && `{${stringLiteral(node.content, '"')}}`;
      return node.type === 5 ? `{${UNKNOWN}}` : "";
    })
    .join("");
}

function elementAsJsx({ tag, tagType, props, children }: TemplateElement): string {
  const isComponent = tagType === 1;
  const name = /^[a-z][\w-]*$/i.test(tag) ? (isComponent ? pascalCase(tag) : tag) : "template";
  const attributes = props.flatMap((prop) => {
    const isBound = "exp" in prop;
    if (isBound && prop.name !== "bind") return [];
    const written = isBound ? prop.arg?.loc.source : prop.name;
    if (!written || !/^[a-z][\w-]*$/i.test(written)) return [];
    const isProp = isComponent && !/^(?:aria|data)-/.test(written);
    const key = isProp
      ? written.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
      : written;
    if (isBound) return ` ${key}={${expression(prop.exp?.loc.source)}}`;
    return prop.value ? ` ${key}={${stringLiteral(prop.value.content, '"')}}` : ` ${key}`;
  });
  return `<${name}${attributes.join("")}>${childrenAsJsx(children)}</${name}>`;
}

function expression(text = UNKNOWN): string {
  try {
    const { start, end } = parseExpression(text, { sourceType: "module" });
    return text.slice(start!, end!);
  } catch {
    return UNKNOWN;
  }
}
