import type { SearchRoot } from "../dom/tree.ts";

/** The attributes whose values can become part of an accessible name. */
const NAMING = new Set([
  "alt",
  "aria-label",
  "aria-valuenow",
  "aria-valuetext",
  "label",
  "title",
  "value",
]);

/** With these, a name draws on other elements, on live values or on built-in words. */
const INDIRECT_ATTRIBUTES = new Set(["aria-labelledby", "aria-owns"]);
const INDIRECT_ELEMENTS = new Set(["input", "select", "slot", "textarea"]);

/**
 * Rules out, without computing a style, elements that cannot have this accessible name. Styles only
 * drop parts of a name and add spaces, so its letters must occur in the element, in their order.
 */
export function nameFilter(root: SearchRoot, name: string): (element: Element) => boolean {
  const letters = name.replace(/\s/g, "");
  const labels = [...root.querySelectorAll("label")];
  const labelled = new Set<Element | null>(labels.map((label) => label.control));

  return (candidate) => {
    let seen = 0;
    const read = (text: string): boolean => {
      for (let at = 0; at < text.length; at++) if (text[at] === letters[seen]) seen++;
      return seen === letters.length;
    };
    const mayComplete = (node: Node): boolean => {
      if (node.nodeType !== node.ELEMENT_NODE) return read(node.nodeValue ?? "");
      const element = node as Element;
      if (INDIRECT_ELEMENTS.has(element.localName) || labelled.has(element)) return true;
      for (const attribute of element.getAttributeNames()) {
        if (INDIRECT_ATTRIBUTES.has(attribute)) return true;
        if (NAMING.has(attribute) && read(element.getAttribute(attribute) ?? "")) return true;
      }
      for (let child = element.firstChild; child; child = child.nextSibling) {
        if (mayComplete(child)) return true;
      }
      return false;
    };
    return letters === "" || mayComplete(candidate);
  };
}
