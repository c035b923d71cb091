// What the command, the plugin and the workers tell each other in a gallery run.
import type { Namespace } from "./markup/tree.ts";
import type { StepTag } from "./tags/table.ts";

/** The environment variable in which the command hands the plugin a `GalleryRequest`, as JSON. */
export const GALLERY_VARIABLE = "VITEST_FACTS_GALLERY";

export interface GalleryRequest {
  /** Where the plugin writes the page. The command then moves it into place. */
  file: string;
  /** The absolute paths of the sheets that apply to every page. */
  css: string[];
}

/** How every gallery starts. The command replaces no file that starts otherwise. */
export const GALLERY_PREAMBLE = "<!doctype html><!-- Written by vitest-facts gallery. -->";

/** The plugin provides `true` under this key, and a test file's meta holds its `FileTrace` there. */
export const GALLERY_KEY = "vitest-facts:gallery";

/** The attribute that stands for a checkbox's `indeterminate` property. */
export const INDETERMINATE = "data-gallery-indeterminate";

/** A text, or an element. Nodes stand in a list, and know each other by their index in it. */
export type PageNode = string | PageElement;

export interface PageElement {
  name: string;
  /** Absent for HTML. */
  namespace?: Namespace;
  attributes: Record<string, string>;
  children: number[];
}

export interface CapturedPage {
  /** The `<html>` element. */
  root: number;
  /** The way to each marked element, as the index of a child at each level. */
  marks: number[][];
}

/** A page, or the reason why it was left out. */
export type Page = CapturedPage | { omitted: string };

export interface StepPages {
  /** The page as the step left it. */
  page?: Page;
  /** The page as the step found it, if the step removed the element that it acted on. */
  before?: Page;
  /** The page as it would be if the markup matched. */
  expected?: Page;
  failed?: boolean;
}

export interface FactTrace {
  /** The id of the fact's source file, and the offset of the `<Fact>` in it. */
  origin?: { file: string; fact: number };
  steps: (StepPages & { tag: StepTag; line: number })[];
}

export interface FileTrace {
  nodes: PageNode[];
  /** By the id of the test. */
  facts: Record<string, FactTrace>;
  /** How wide a library finds the scroll bar in a DOM without layout: as wide as the window. */
  falseScrollbar?: number;
}

/** Stores each distinct node once, so that pages share all the parts in which they are equal. */
export class NodeTable {
  /** An element's children come before it. */
  readonly nodes: PageNode[] = [];
  readonly #texts = new Map<string, number>();
  readonly #elements = new Map<string, number>();

  add(node: PageNode): number {
    const [ids, key] =
      typeof node === "string" ? [this.#texts, node] : [this.#elements, JSON.stringify(node)];
    if (!ids.has(key)) ids.set(key, this.nodes.push(node) - 1);
    return ids.get(key)!;
  }
}
