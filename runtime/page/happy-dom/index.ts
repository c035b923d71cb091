import { undoAll, patch } from "../../patch.ts";
import type { Simulators } from "../../dom/simulated.ts";
import { correctAnimations } from "./animations.ts";
import { correctClicks } from "./clicks.ts";
import { correctComputedStyle } from "./computed-style.ts";
import { correctControls } from "./controls.ts";
import { correctFormData } from "./form-data.ts";
import { correctValidity } from "./validity.ts";

/** Where the DOM is happy-dom, corrects what it does otherwise than a browser. Returns a function that undoes it. */
export function correctHappyDom(): () => void {
  if (!(globalThis as Simulators).happyDOM) return () => {};
  return undoAll([
    correctAnimations(),
    correctClicks(),
    correctComputedStyle(),
    correctControls(),
    correctFormData(),
    correctValidity(),
    recogniseDocument(),
  ]);
}

/** Its document is no instance of its window's `Document`, which React Aria tests for. */
function recogniseDocument(): () => void {
  if (Object.prototype.isPrototypeOf.call(Document.prototype, document)) return () => {};
  const isDocument = (value: unknown): boolean =>
    value instanceof Node && value.nodeType === value.DOCUMENT_NODE;
  return patch(Document, Symbol.hasInstance, isDocument);
}
