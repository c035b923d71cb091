import MagicString, { type SourceMap } from "magic-string";
import { ROUTE_MODULE } from "./modules.ts";
import { FACTORY_EXPORTS } from "./table.ts";

/** An ESTree node. Rollup and Rolldown type theirs differently, and both give offsets. */
interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  computed?: boolean;
  source?: Node;
  specifiers?: Node[];
  imported?: Node;
  local?: Node;
  id?: Node;
  init?: Node | null;
  properties?: Node[];
  key?: Node;
  object?: Node;
  property?: Node;
  callee?: Node;
}

const ROUTE = "__vitest_facts_route__";

/**
 * Turns each `createElement(…)` into `route(createElement)(…)`. The import stays, so `vi.mock`
 * still applies to it. Scopes are not followed: routing a function that makes no element is harmless.
 */
export function routeFactoryCalls(
  code: string,
  parse: () => unknown,
  routed = FACTORY_EXPORTS,
): { code: string; map: SourceMap } | undefined {
  const candidates = routed.filter(
    ([source, name]) =>
      code.includes(name) && (code.includes(`"${source}"`) || code.includes(`'${source}'`)),
  );
  if (candidates.length === 0) return undefined;

  const nodes = nodesOf(parse);
  const tests = candidates.map(([source, name]) => factoryTest(nodes, source, name));
  const edited = new MagicString(code);
  for (const { type, callee } of nodes) {
    if (type === "CallExpression" && tests.some((isFactory) => isFactory(callee))) {
      const { start, end } = callee!;
      // Replaced text is mapped and inserted text is not. Coverage needs a statement's start mapped.
      edited.update(start, end, `${ROUTE}(${code.slice(start, end)})`);
    }
  }
  if (!edited.hasChanged()) return undefined;
  edited.append(`\nimport { route as ${ROUTE} } from "${ROUTE_MODULE}";\n`);
  return { code: edited.toString(), map: edited.generateMap({ hires: "boundary" }) };
}

/** Gives a test for the expressions that mean the export `name` of `source`, under any alias. */
function factoryTest(
  nodes: readonly Node[],
  source: string,
  name: string,
): (node?: Node | null) => boolean {
  const modules = new Set<string>();
  const factories = new Set<string>();
  const isIn = (names: Set<string>, node?: Node | null): boolean => names.has(node?.name ?? "");
  const add = (names: Set<string>, node?: Node): void => void (node?.name && names.add(node.name));
  const isFactory = (node?: Node | null): boolean =>
    node?.type === "MemberExpression"
      ? !node.computed && node.property?.name === name && isIn(modules, node.object)
      : isIn(factories, node);

  for (const node of nodes) {
    if (node.type !== "ImportDeclaration" || node.source?.value !== source) continue;
    for (const { imported, local } of node.specifiers ?? []) {
      if (!imported || imported.name === "default") add(modules, local);
      else if (imported.name === name) add(factories, local);
    }
  }
  for (const { type, id, init } of nodes) {
    if (type !== "VariableDeclarator") continue;
    if (isFactory(init)) add(factories, id);
    else if (isIn(modules, init)) {
      add(factories, id?.properties?.find(({ key }) => key?.name === name)?.value as Node);
    }
  }
  return isFactory;
}

/** Every node, outer ones first. Code that does not parse has none: Vite reports it, as ever. */
function nodesOf(parse: () => unknown): Node[] {
  const found: object[] = [];
  try {
    found.push(parse() as object);
  } catch {
    return [];
  }
  for (const parent of found) {
    for (const child of Object.values(parent) as unknown[]) {
      if (typeof child === "object" && child !== null) found.push(child);
    }
  }
  return found.filter((value): value is Node => "type" in value);
}
