import { patch, undoAll } from "../../patch.ts";
import { correctAnimations } from "./animations.ts";
import { correctClicks } from "./clicks.ts";
import { completeEventFields } from "./event-fields.ts";
import { correctForms } from "./forms.ts";
import { correctNestedSelectors } from "./selectors.ts";
import { correctSelects } from "./selects.ts";
import { correctShadowEvents } from "./shadow-events.ts";
import { correctStorage } from "./storage.ts";

/** Corrects what only happy-dom does otherwise than a browser. Returns a function that undoes it. */
export function correctHappyDom(): () => void {
  return undoAll([
    completeEventFields(),
    correctAnimations(),
    correctClicks(),
    correctForms(),
    correctNestedSelectors(),
    correctSelects(),
    correctShadowEvents(),
    correctStorage(),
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
