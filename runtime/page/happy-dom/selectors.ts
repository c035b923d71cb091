import { lineage } from "../../dom/tree.ts";
import { forgetMatchesOnChange, matchPseudoClasses } from "../../libraries/happy-dom-internals.ts";

/** Finds every combinator. A space in a quoted value is found too, which only costs time. */
const COMBINATOR = /[>+~]|[^\s,]\s+[^\s,]/;

/**
 * Of a selector such as `.card .title` inside `:is()`, `:where()` or `:not()`, happy-dom matches only
 * the first part. MUI and Tailwind write such rules. Returns a function that undoes the correction.
 */
export function correctNestedSelectors(): () => void {
  return matchPseudoClasses((element, name, list) => {
    if (!/^(?:is|where|not)$/.test(name) || !COMBINATOR.test(list)) return undefined;
    // happy-dom cannot know that the outer selector now depends on these elements.
    for (const ancestor of lineage(element)) {
      forgetMatchesOnChange(
        /[+~]/.test(list) ? (ancestor.parentElement?.children ?? []) : [ancestor],
      );
    }
    try {
      return element.matches(list) !== (name === "not");
    } catch {
      // happy-dom decides whether a selector that it cannot read is an error here.
      return undefined;
    }
  });
}
