// Holds roles, names, descriptions and hiddenness against Chromium's own accessibility tree.
import { expect } from "vitest";
import { descriptionOf, nameOf } from "../../../runtime/accessibility/name.ts";
import { collapse } from "../../../runtime/accessibility/value.ts";
import { isSimulated } from "../../../runtime/dom/simulated.ts";
import { searchDeep } from "../../../runtime/dom/tree.ts";
import { lookAtPage } from "../../../runtime/dom/view.ts";
import { isImperceptible } from "../../../runtime/dom/visibility.ts";
import { outlineRole } from "../../../runtime/markup/outline/outline-role.ts";

const MARK = "data-chromium-node";

/** Chromium's names for what an outline calls otherwise. */
const RENAMED = {
  image: "img",
  DisclosureTriangle: "button",
  Iframe: "iframe",
  Audio: "audio",
  Video: "video",
  LayoutTable: "table",
  LayoutTableRow: "row",
  LayoutTableCell: "cell",
};
const LEFT_OUT = new Set(
  `none generic paragraph rowgroup caption code emphasis strong mark time subscript superscript
  sectionheader sectionfooter SvgRoot LabelText Legend LineBreak MenuListPopup DescriptionList
  Figcaption Canvas Abbr Pre`.split(/\s+/),
);

/** In Chromium, fails where its tree says something else. In a simulated DOM it does nothing. */
export async function agreesWithChromium() {
  if (!isSimulated()) expect.soft(await disagreements()).toEqual([]);
}

async function disagreements() {
  const elements = searchDeep((root) => root.querySelectorAll("*"));
  const nodes = await accessibilityNodes(elements);
  const viewOf = lookAtPage();
  return elements.flatMap((element, index) => {
    const [ours, theirs] = [ourReading(viewOf(element)), theirReading(nodes.get(index), element)];
    // An outline has the text as it is written, whatever `text-transform` makes of it.
    const isTransformed = getComputedStyle(element).textTransform !== "none";
    if (isTransformed && ours.toLowerCase() === theirs.toLowerCase()) return [];
    const tag = element.cloneNode().outerHTML.replace(/ (?:class|style|data-[\w-]+)="[^"]*"/g, "");
    return ours === theirs ? [] : `${tag} is ${ours}, but in Chromium ${theirs}`;
  });
}

function ourReading(view) {
  const role = isImperceptible(view) ? undefined : outlineRole(view);
  return reading(role === "generic" ? undefined : role, nameOf(view), descriptionOf(view));
}

function theirReading(node, element) {
  if (!node || node.ignored) return reading();
  const [name, description] = [node.name, node.description].map((each) =>
    collapse(each?.value ?? ""),
  );
  const role = RENAMED[node.role.value] ?? node.role.value;
  if (LEFT_OUT.has(role) || (!name && /^(?:form|group|region)$/.test(role))) return reading();
  if (element.localName === "svg" && !name && !element.role) return reading();
  const hasNoRole = /^(?:color|date|datetime-local|file|month|password|time|week)$/.test(
    element.type,
  );
  return reading(
    hasNoRole ? "input" : role,
    name,
    description === name && element.title ? "" : description,
  );
}

/** The name of a row or a term is its content, and Chromium makes one up for an empty player. */
function reading(role, name, description) {
  const hasName = !/^(?:audio|row|term|video)$/.test(role);
  return role ? JSON.stringify([role, hasName ? name : "", description]) : "nothing";
}

async function accessibilityNodes(elements) {
  const session = (await import(/* @vite-ignore */ "vitest/browser")).cdp();
  for (const [index, element] of elements.entries()) element.setAttribute(MARK, index);
  const { root } = await session.send("DOM.getDocument", { depth: -1, pierce: true });
  for (const element of elements) element.removeAttribute(MARK);

  const indexes = new Map();
  let frameId;
  const visit = (node, frame) => {
    const at = node.attributes?.indexOf(MARK) ?? -1;
    if (at >= 0) {
      indexes.set(node.backendNodeId, Number(node.attributes[at + 1]));
      frameId = frame;
    }
    for (const child of [...(node.children ?? []), ...(node.shadowRoots ?? [])])
      visit(child, frame);
    if (node.contentDocument) visit(node.contentDocument, node.frameId);
  };
  visit(root);
  const { nodes } = await session.send("Accessibility.getFullAXTree", { frameId });
  return new Map(nodes.map((node) => [indexes.get(node.backendDOMNodeId), node]));
}
