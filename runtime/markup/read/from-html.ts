import {
  defaultTreeAdapter,
  html as spec,
  parse,
  parseFragment,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Parsed,
  type ParserOptions,
} from "parse5";
import { find, svg } from "property-information";
import {
  directiveProblem,
  parseDirective,
  parseFlag,
  patternProblem,
} from "../../shared/markup/directives.ts";
import { namespaceOf, type Tag } from "../../shared/markup/elements.ts";
import { checkCount, checkDepth, limitSize } from "./limits.ts";
import type { MarkupElement, MarkupNode, Namespace } from "../../shared/markup/tree.ts";

const URIS = { html: spec.NS.HTML, svg: spec.NS.SVG, mathml: spec.NS.MATHML };
const FIRST_TAG = /^(?:\s|<!--(?:(?!-->)[^])*-->)*<(!doctype|[a-z][^\s/>]*)/i;

/**
 * Parses an expectation. A line break next to a tag is layout, and a bad directive is an error.
 * @param parent The element whose content this is, if any.
 */
export function fromExpectedHtml(html: string, parent?: Tag): MarkupNode[] {
  try {
    return convert(parseAnywhere(html, parent, false), parent, true);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // Positions slow the parser down, so they are only asked for to throw again with the place.
    return convert(parseAnywhere(html, parent, true), parent, true);
  }
}

/** Parses an expectation that is known to be valid, with an empty text for each of its comments. */
export function withComments(html: string): MarkupNode[] {
  return convert(parseAnywhere(html, undefined, false), undefined, true, true);
}

/** Parses rendered output, in which every space counts and nothing is a directive. */
export function fromActualHtml(html: string, parent?: Tag): MarkupNode[] {
  return convert(parseAnywhere(html, parent, false), parent, false);
}

/** Parses in a context where the first tag is allowed, as a browser drops a misplaced one. */
function parseAnywhere(html: string, parent: Tag | undefined, locate: boolean): Parsed.ChildNode[] {
  const source = html.replace(/^\uFEFF/, "");
  const options = parserOptions(locate);
  const written = FIRST_TAG.exec(source)?.[1] ?? "";
  const first = written.toLowerCase();
  if (!parent && ["!doctype", "html", "head", "body"].includes(first)) {
    const roots = parse(source, options).childNodes;
    if (first !== "head" && first !== "body") return roots;
    return roots
      .flatMap((root) => ("tagName" in root ? root.childNodes : root))
      .filter((part) =>
        "tagName" in part ? part.nodeName === first || !isBare(part) : "data" in part,
      );
  }
  const guess = first === "svg" || first === "math" ? "html" : namespaceOf(written, undefined);
  const namespace = parent ? namespaceOf("a", parent) : guess;
  const rawText = parent && ["script", "style", "textarea"].includes(parent.name) && parent.name;
  const name = { html: rawText || "template", svg: "svg", mathml: "math" }[namespace];
  const context = defaultTreeAdapter.createElement(name, URIS[namespace], []);
  return parseFragment(context, source, options).childNodes;
}

function isBare(element: Parsed.Element): boolean {
  return element.attrs.length === 0 && element.childNodes.length === 0;
}

function parserOptions(locate: boolean): ParserOptions<DefaultTreeAdapterMap> {
  // The parser's time grows with the square of the depth, so it is stopped early. It holds up to
  // two elements of its own.
  let depth = -2;
  // It is also stopped at the limit on nodes. Up to three of its elements are later dropped.
  let nodes = -3;
  return {
    scriptingEnabled: false,
    sourceCodeLocationInfo: locate,
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement(...args) {
        checkCount(++nodes);
        return defaultTreeAdapter.createElement(...args);
      },
      insertText(parent, text) {
        const before = parent.childNodes.length;
        defaultTreeAdapter.insertText(parent, text);
        checkCount((nodes += parent.childNodes.length - before));
      },
      onItemPush: () => checkDepth(++depth),
      onItemPop: () => void depth--,
    },
  };
}

function convert(
  roots: Parsed.ChildNode[],
  top: Tag | undefined,
  expected: boolean,
  keepsComments = false,
): MarkupNode[] {
  const count = limitSize();

  function convertAll(nodes: Parsed.ChildNode[], parent: Tag | undefined, depth: number) {
    const converted: MarkupNode[] = [];
    for (const node of nodes) {
      if (defaultTreeAdapter.isTextNode(node)) {
        count(depth);
        const text = node.value;
        converted.push(expected ? { type: "text", text, layout: true } : { type: "text", text });
      } else if (keepsComments && defaultTreeAdapter.isCommentNode(node)) {
        converted.push({ type: "text", text: "", comment: `<!--${node.data}-->` });
      } else if (defaultTreeAdapter.isElementNode(node)) {
        count(depth + 1);
        const name = node.tagName;
        const namespace = namespaceOf(name, parent);
        const attributes = attributesOf(node, namespace);
        const element: MarkupElement = {
          type: "element",
          name,
          namespace,
          attributes,
          children: [],
        };
        const { childNodes } = "content" in node ? node.content : node;
        element.children = convertAll(childNodes, element, depth + 1);
        if (expected) checkDirectives(node);
        converted.push(element);
      }
    }
    return converted;
  }

  return convertAll(roots, top, 0);
}

function attributesOf(node: Parsed.Element, namespace: Namespace): Record<string, string> {
  return Object.fromEntries(
    node.attrs.map(({ prefix, name, value }) => {
      if (prefix) return [`${prefix}:${name}`, value];
      const directive = namespace === "svg" && parseDirective(name);
      if (!directive || directive.on === "element") return [name, value];
      // The parser restores the case of viewBox, but not of viewBox:regex.
      const { attribute } = find(svg, directive.attribute);
      const restored = attribute.toLowerCase() === directive.attribute;
      return [restored ? attribute + name.slice(attribute.length) : name, value];
    }),
  );
}

function checkDirectives(node: Parsed.Element): void {
  for (const { name, value } of node.attrs) {
    const problem =
      directiveProblem(name, value) ??
      (name === "diff:regex" && parseFlag(value) ? textProblem(node) : undefined);
    if (!problem) continue;
    const at = node.sourceCodeLocation?.attrs?.[name];
    const place = at ? ` at line ${at.startLine}, column ${at.startCol}` : "";
    throw new SyntaxError(`<${node.tagName}>${place} of the expected HTML: ${problem}`);
  }
}

function textProblem({ childNodes }: Parsed.Element): string | undefined {
  const texts = childNodes.filter(defaultTreeAdapter.isTextNode);
  const problem = patternProblem(texts.map(({ value }) => value).join(""));
  return problem && `diff:regex has ${problem}`;
}
