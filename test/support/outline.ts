import { captureOutline } from "../../runtime/markup/outline/compare-outlines.ts";
import { isVoid } from "../../runtime/shared/markup/elements.ts";

const escape = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

export function serialize(nodes) {
  const write = (node) => {
    if (node.type === "text") return escape(node.text);
    const attributes = Object.entries(node.attributes).map(([name, value]) =>
      value === "" ? ` ${name}` : ` ${name}="${escape(value)}"`,
    );
    const start = `<${node.name}${attributes.join("")}>`;
    // The parser drops a line break that follows this start tag.
    const lead = node.name === "textarea" && node.children[0]?.text.startsWith("\n") ? "\n" : "";
    return isVoid(node) ? start : `${start}${lead}${serialize(node.children)}</${node.name}>`;
  };
  return nodes.map(write).join("");
}

/** The outline of DOM nodes, as the HTML that a recording would hold. */
export const outlineOf = (nodes) => serialize(captureOutline(nodes));

/** Puts HTML on the page until `remove` is called. */
export function addToPage(html = "") {
  const holder = document.body.appendChild(document.createElement("div"));
  holder.innerHTML = html;
  const remove = () => {
    // jsdom keeps the sheet of a <style> that leaves the page inside its parent.
    for (const style of holder.querySelectorAll("style")) style.remove();
    holder.remove();
  };
  return { holder, remove };
}

export function onPage(html, look) {
  const { holder, remove } = addToPage(html);
  try {
    return look(holder);
  } finally {
    remove();
  }
}
