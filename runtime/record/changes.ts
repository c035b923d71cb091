// From an output, and an expectation that no longer describes it, to the change that says it.
import { compare, type CompareOptions } from "../markup/compare/compare.ts";
import type { NormalElement, NormalNode } from "../markup/normalize/normal-tree.ts";
import { isListed, normalize } from "../markup/normalize/normalize.ts";
import { pairChildren, rematch } from "../markup/compare/pair.ts";
import { checkRefs } from "../markup/compare/refs.ts";
import { ROOT_SCOPE } from "../markup/compare/scope.ts";
import type { MarkupNode } from "../shared/markup/tree.ts";
import { EDGE, itemsOf, type Item } from "../markup/normalize/whitespace.ts";
import type { Settings } from "../shared/settings.ts";
import { defaultOptions, type Context } from "./attributes.ts";
import { elementsOf, findIds, type Ids } from "./ids.ts";
import { applyEdits } from "./merge/apply.ts";
import { patchRoots } from "./merge/patch.ts";
import { readWritten, type Read } from "./merge/slots.ts";
import type { Edit, Piece } from "../shared/recording.ts";
import { rewriteRows } from "./rewrite.ts";
import { rowsOf, type Row } from "./rows.ts";

export type Options = CompareOptions & Pick<Settings, "generatedIds">;

/**
 * The output as a whole new expectation, unless none can say it.
 * @param html The tree of an `html` expectation, whose directives are taken over.
 */
export function describeOutput(
  actual: MarkupNode[],
  options: Options,
  html?: MarkupNode[],
): Piece[] | undefined {
  const { content, rows, context } = lineUp(html ?? [], actual, options);
  const indexes = html && new Map(elementsOf(content).map((element, index) => [element, index]));
  const output = named(rewriteRows(rows, ROOT_SCOPE, { ...context, indexes }), context.ids);
  return compare(toTree(output), actual, options).differences.length === 0 ? output : undefined;
}

/** The edits after which the children of an expectation hold, unless there are none to be found. */
export async function findEdits(
  children: readonly unknown[],
  actual: MarkupNode[],
  options: Options,
  read: Read,
): Promise<Edit[] | undefined> {
  const whole = await readWritten(children, read);
  // Without its component, a portal has to be written out.
  const bare = { ...whole, nodes: whole.roots.flat(), portals: [] };
  const tries = (whole.portals.length > 0 ? [whole, bare] : [whole]).flatMap((written) => [
    { written, respaces: false },
    { written, respaces: true },
  ]);
  for (const { written, respaces } of tries) {
    const { content, rows, context } = lineUp(written.nodes, actual, options);
    const edits = patchRoots(content, rows, ROOT_SCOPE, { ...context, written, respaces }).map(
      (edit): Edit => ({
        ...edit,
        ...(edit.attributes && { attributes: namedAttributes(edit.attributes, context.ids) }),
        ...(edit.children && { children: named(edit.children, context.ids) }),
      }),
    );
    const result = await read(applyEdits(children, edits));
    if (compare(result, actual, options).differences.length === 0) return edits;
  }
  return undefined;
}

function lineUp(
  expected: MarkupNode[],
  actual: MarkupNode[],
  { ignore, separateRoots, generatedIds = [] }: Options,
): { content: NormalNode[]; rows: Row[]; context: Context } {
  const [content, found] = [
    normalize(expected, "expected", ignore),
    normalize(actual, "actual", ignore),
  ];
  const rootsOf = (nodes: NormalNode[]): Item[] =>
    itemsOf(nodes, "normalize").map((item) => (separateRoots ? { ...item, gap: EDGE } : item));
  const pairings = pairChildren({
    expected: rootsOf(content),
    actual: rootsOf(found),
    scope: ROOT_SCOPE,
  });
  // This tells unordered children apart by their ids.
  checkRefs(pairings, rematch);
  const ids = findIds(found, generatedIds, elementsOf(content).flatMap(refNames));
  const elements = elementsOf(found);
  const styles = writtenStyles(isListed("style", ignore?.attributes) ? [] : elements, ids);
  return {
    content,
    rows: rowsOf(pairings),
    context: { ids, styles, defaults: defaultOptions(elements) },
  };
}

/** A `:ref` is compared with the attribute alone, so a style with a generated id is left to that. */
function writtenStyles(elements: readonly NormalElement[], ids: Ids): Context["styles"] {
  const styles = new Map<NormalElement, string>();
  for (const element of elements) {
    const { writtenStyle } = element;
    if (writtenStyle && !ids.occurIn(writtenStyle)) styles.set(element, writtenStyle);
  }
  return styles;
}

function refNames({ attributes }: NormalElement): string[] {
  return [...attributes.values()].flatMap(({ ref }) => ref?.match(/[^\s{}#()]+/g) ?? []);
}

function named(pieces: readonly Piece[], ids: Ids): Piece[] {
  return pieces.map((piece) =>
    piece.type === "element"
      ? {
          ...piece,
          attributes: namedAttributes(piece.attributes, ids),
          children: named(piece.children, ids),
        }
      : piece,
  );
}

function namedAttributes<Value extends string | null>(
  attributes: [string, Value][],
  ids: Ids,
): [string, Value][] {
  return attributes.map(([name, value]) => [
    name,
    value && name.endsWith(":ref") ? (ids.name(value) as Value) : value,
  ]);
}

function toTree(pieces: readonly Piece[]): MarkupNode[] {
  return pieces.flatMap((piece): MarkupNode[] => {
    if (piece.type !== "element") return piece.type === "text" ? [piece] : [];
    return [
      {
        ...piece,
        attributes: Object.fromEntries(piece.attributes),
        children: toTree(piece.children),
      },
    ];
  });
}
