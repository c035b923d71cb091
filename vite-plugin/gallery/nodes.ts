// Copies captured pages into the gallery, without all that could run or load, and with the
// project's own images in place of their URLs. The sandbox and the content policy stand behind this.
import type { NodeTable, Page, PageElement, PageNode } from "../../runtime/shared/gallery.ts";
import { localCss, withoutScrollbar } from "./css.ts";
import type { Finder } from "./local-files.ts";

/** These become an empty `<template>`, so that their siblings keep their places. */
const DROPPED = /^(?:.*:)?(?:script|noscript|meta|base|link|set|animate)$/i;

const DROPPED_ATTRIBUTE =
  /^(?:on.*|srcdoc|data|codebase|ping|(?:form)?(?:action|target)|attributionsrc|autofocus|autoplay)$/i;
const URL_ATTRIBUTE = /^(?:src|poster|background|(?:xlink:)?href)$/i;
const SHOWS_IMAGE = /^(?:img|image|feImage|input|video|body|table|td|th)$/;

/** Keeps a link looking like one, and leads nowhere. */
const NOWHERE = "about:srcdoc#";

interface Context {
  find: Finder;
  /** The classes that stand for each class of a CSS module. */
  classes: ReadonlyMap<string, string>;
  falseScrollbar: number | undefined;
}

interface Copier {
  page(page: Page): Page;
  /** Adds a `<style>`, and gives its id. */
  sheet(css: string): number;
}

/** @param nodes The nodes of one test file, which its pages refer to. */
export function copyNodes(table: NodeTable, nodes: readonly PageNode[], context: Context): Copier {
  const { find, falseScrollbar } = context;
  const copies = new Map<number, number>();
  const styleOf = (css: string, base?: string): PageElement => ({
    name: "style",
    attributes: {},
    children: [table.add(localCss(css, find, base))],
  });

  function copy(id: number): number {
    const node = nodes[id]!;
    if (!copies.has(id)) copies.set(id, table.add(typeof node === "string" ? node : clean(node)));
    return copies.get(id)!;
  }

  function clean(element: PageElement): PageElement {
    const { name, attributes, children } = element;
    const { rel = "", href = "", media } = attributes;
    const linked = name === "link" && /\bstylesheet\b/.test(rel) ? find.sheet(href) : undefined;
    if (linked) return { ...styleOf(linked, href), attributes: media ? { media } : {} };
    if (DROPPED.test(name)) return { name: "template", attributes: {}, children: [] };

    const kept = Object.entries(attributes).flatMap(([attribute, value]) => {
      const cleaned = cleanAttribute(name, attribute, value, context);
      return cleaned === undefined ? [] : [[attribute, cleaned] as const];
    });
    const texts = name === "style" && children.map((id) => nodes[id]).filter(isText);
    return {
      ...element,
      attributes: Object.fromEntries(kept),
      children: texts
        ? styleOf(withoutScrollbar(texts.join(""), falseScrollbar)).children
        : children.map(copy),
    };
  }

  return {
    page: (page) => ("root" in page ? { ...page, root: copy(page.root) } : page),
    sheet: (css) => table.add(styleOf(css)),
  };
}

function cleanAttribute(
  element: string,
  name: string,
  value: string,
  { find, classes, falseScrollbar }: Context,
): string | undefined {
  if (DROPPED_ATTRIBUTE.test(name)) return undefined;
  if (name === "class") return value.replace(/\S+/g, (seen) => classes.get(seen) ?? seen);
  if (name === "srcset") return localSourceSet(value, find);
  if (name === "style") return localCss(withoutScrollbar(value, falseScrollbar), find);
  if (name !== "value" && value.startsWith("url(")) return localCss(value, find);
  if (!URL_ATTRIBUTE.test(name)) return value;
  if (SHOWS_IMAGE.test(element)) return find.asset(value);
  if (!name.endsWith("href")) return undefined;
  if (element === "a" || element === "area") return NOWHERE;
  // In SVG, this is how one element uses another.
  return value.startsWith("#") ? value : undefined;
}

function localSourceSet(value: string, find: Finder): string | undefined {
  const candidates = [...value.matchAll(/([^\s,]\S*[^\s,])(?:,+|(\s[^,]*))?/g)];
  const local = candidates.flatMap(([, url, size = ""]) => find.asset(url!)?.concat(size) ?? []);
  return local.join(", ") || undefined;
}

function isText(node: PageNode | undefined): node is string {
  return typeof node === "string";
}
