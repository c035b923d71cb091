import { focusedElement, lineage, searchDeep } from "../../dom/tree.ts";
import { isHiddenByHtml, isInert } from "../../dom/visibility.ts";
import { topModal } from "../../page/corrections/dialog.ts";
import { patch } from "../../patch.ts";
import type { DefaultAction } from "../user-event-internals.ts";

/**
 * Gives Tab a browser's stops. user-event first asks the document for them, and so would miss
 * those in shadow roots and stop at those that are inert, folded away or behind a modal dialog.
 */
export function tabAction(moveFocus: DefaultAction): DefaultAction {
  return () => {
    const restore = patch(document, "querySelectorAll", (selector: string) => {
      restore();
      return searchDeep((root) => root.querySelectorAll(selector)).filter(isStop);
    });
    try {
      moveFocus?.();
    } finally {
      restore();
    }
  };
}

function isStop(element: Element): boolean {
  if (element === focusedElement()) return true;
  const modal = topModal();
  if (modal && ![...lineage(element)].includes(modal)) return false;
  return !isHiddenByHtml(element) && !isInert(element);
}
