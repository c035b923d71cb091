import { namespaceOf, type Tag } from "../../shared/markup/elements.ts";
import { attributesFromProps, isPartial, type Props } from "./jsx-props.ts";
import { limitSize } from "./limits.ts";
import { isMatcher, type MarkupElement, type MarkupNode } from "../../shared/markup/tree.ts";

/** A host element of an expectation, as written. */
export class JsxElement {
  readonly tag: string;
  readonly props: Props;
  readonly children: unknown[];
  constructor(tag: string, props: Props, children: unknown[]) {
    this.tag = tag;
    this.props = props;
    this.children = children;
  }
}

/** Renders what only a framework can: a component, or one of its own elements. */
export type Embed = (value: unknown, parent: Tag | undefined) => Promise<MarkupNode[]>;

/** What the compiler emits for each host element inside an `<ExpectedOutput>`. */
export function element(tag: string, props: Props | null, ...children: unknown[]): JsxElement {
  return new JsxElement(tag, props ?? {}, children);
}

/** A place in a list of children whose nodes take a promise to make. */
interface Hole {
  siblings: MarkupNode[];
  index: number;
  fill(): Promise<MarkupNode[]>;
}

/** Turns the children of an `<ExpectedOutput>` into a tree. `embed` is called for one at a time. */
export async function fromJsx(children: unknown, embed: Embed): Promise<MarkupNode[]> {
  const count = limitSize();
  const holes: Hole[] = [];

  function add(child: unknown, siblings: MarkupNode[], parent: Tag | undefined, depth: number) {
    if (child == null || typeof child === "boolean") return;
    if (child instanceof JsxElement) {
      siblings.push(convert(child, parent, depth + 1));
    } else if (isMatcher(child)) {
      siblings.push({ type: "matcher", matcher: child });
    } else if (child instanceof RegExp) {
      throw new TypeError(
        `A RegExp is not text: ${child}. Write expect.stringMatching(${child}), or use diff:regex.`,
      );
    } else if (typeof child !== "object" && typeof child !== "function") {
      count(depth);
      siblings.push({ type: "text", text: String(child) });
    } else if (Symbol.iterator in child) {
      for (const each of child as Iterable<unknown>) add(each, siblings, parent, depth);
    } else {
      holes.push({ siblings, index: siblings.length, fill: () => embed(child, parent) });
    }
  }

  function convert(written: JsxElement, parent: Tag | undefined, depth: number): MarkupElement {
    count(depth);
    const { tag, props } = written;
    const namespace = namespaceOf(tag, parent);
    const place: Tag = { name: namespace === "html" ? tag.toLowerCase() : tag, namespace };
    const attributes = attributesFromProps(props, place);
    const node: MarkupElement = { type: "element", ...place, attributes, children: [] };
    if (typeof props.__at === "number") node.source = props.__at;
    if (isPartial(props) && !written.children.every(isSpacing)) node.hasWrittenChildren = true;

    const html = (props.dangerouslySetInnerHTML as Props | undefined)?.__html ?? props.innerHTML;
    if (html == null) {
      const given = props.children ?? props.textContent ?? props.innerText;
      add(written.children.length > 0 ? written.children : given, node.children, place, depth);
    } else {
      const fill = async (): Promise<MarkupNode[]> =>
        (await import("./from-html.ts")).fromExpectedHtml(String(html), place);
      holes.push({ siblings: node.children, index: 0, fill });
    }
    return node;
  }

  const roots: MarkupNode[] = [];
  add(children, roots, undefined, 0);
  await fillHoles(holes);
  return roots;
}

export function isSpacing(child: unknown): boolean {
  return typeof child === "string" && /^ +$/.test(child);
}

async function fillHoles(holes: Hole[]): Promise<void> {
  const added = new Map<MarkupNode[], number>();
  for (const { siblings, index, fill } of holes) {
    const nodes = await fill();
    const shift = added.get(siblings) ?? 0;
    // Not splice(), whose arguments are limited by the stack.
    const after = siblings.splice(index + shift);
    for (const node of nodes.concat(after)) siblings.push(node);
    added.set(siblings, shift + nodes.length);
  }
}
