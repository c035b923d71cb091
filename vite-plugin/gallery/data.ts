// What the reporter writes into index.html, and the viewer reads from it.
import type { PageNode, StepPages } from "../../runtime/shared/gallery.ts";

/** The id of the script element that holds the data. */
export const DATA_ID = "gallery-data";

/** Followed by an index into `assets`, this stands for a URL in an attribute or a style sheet. */
export const ASSET_PREFIX = "gallery-asset:";

export interface Gallery {
  title: string;
  files: GalleryFile[];
  /** The nodes of all pages and style sheets, each stored once. */
  nodes: PageNode[];
  /** Images and fonts, as data URLs. */
  assets: string[];
  /** What went wrong outside any file, such as a style sheet that does not compile. */
  warnings: string[];
}

export interface GalleryFile {
  name: string;
  /** The `<style>` nodes of the sheets that the file imports, in order. */
  sheets: number[];
  facts: GalleryFact[];
}

export type Status = "passed" | "failed" | "skipped" | "todo";

/** A fact, or a failure that has no steps: that of a plain test, a hook or a whole file. */
export interface GalleryFact {
  /** Stays the same from run to run, so that links keep working. */
  id: string;
  name: string;
  /** The names of the groups around it, outermost first. */
  groups: string[];
  status: Status;
  errors: string[];
  steps: GalleryStep[];
}

/** A step that did not run has no `page`. */
export interface GalleryStep extends StepPages {
  source: string;
  line: number;
}
