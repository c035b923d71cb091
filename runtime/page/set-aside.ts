// A library may add a node to the body once and use it for good, as the holder of its toasts. Such
// a node cannot stay in the page, where later facts would find it, and it cannot be dropped either.
import { patch } from "../patch.ts";
import { isLeftoverRunning } from "../session/leftovers.ts";

const CHANGES = { subtree: true, childList: true, attributes: true, characterData: true };

/** The nodes that were taken out, each with the parent that its owner believes it to be in. */
const formerParents = new WeakMap<Node, Node>();

const observers = new WeakMap<Node, MutationObserver>();

/** Takes nodes out of the page. Each comes back when its owner uses it again. */
export function setAside(nodes: Iterable<ChildNode>): void {
  for (const node of nodes) {
    if (node.nodeType === node.ELEMENT_NODE) returnOnUse(node as Element);
    takeOut(node);
  }
}

function returnOnUse(root: Element): void {
  const parent = root.parentElement;
  const old = new Set(root.querySelectorAll("*"));
  // A toast that was left showing changes its classes as it fades, and that is no new use.
  const wasShowing = Boolean(root.textContent?.trim());
  const isUse = ({ type, target, addedNodes }: MutationRecord): boolean =>
    type === "attributes"
      ? target === root || !wasShowing
      : type === "characterData" || addedNodes.length > 0;

  const observer = new MutationObserver((records) => {
    if (isLeftoverRunning() || !records.some(isUse)) return;
    for (const { target, addedNodes } of records) {
      for (const added of addedNodes) oldEntries(target, added, old).forEach(takeOut);
    }
    if (isTakenOut(root)) (parent?.isConnected ? parent : root.ownerDocument.body).append(root);
  });
  observers.get(root)?.disconnect();
  observers.set(root, observer);
  observer.observe(root, CHANGES);
}

/** If `added` joins a list of its own kind, these are the entries that earlier facts left in it. */
function oldEntries(list: Node, added: Node, old: ReadonlySet<Element>): Element[] {
  const kindOf = (node: Node): string => `${node.nodeName}.${(node as Element).classList?.[0]}`;
  if (old.has(added as Element)) return [];
  const entries = [...((list as Element).children ?? [])].filter((child) => old.has(child));
  return entries.every((entry) => kindOf(entry) === kindOf(added)) ? entries : [];
}

/** Holds the nodes that were taken out, so that `node.parentNode.removeChild(node)` still works. */
const HOLDER = "vitest-facts-aside";

function takeOut(node: ChildNode): void {
  const parent = node.parentNode;
  if (!parent) return;
  forgiveAbsence(parent);
  formerParents.set(node, parent);
  node.ownerDocument!.createElement(HOLDER).append(node);
}

function isTakenOut(node: Node): boolean {
  return node.parentElement?.localName === HOLDER;
}

const forgiving = new WeakSet<Node>();

/** The owner of a node will still ask the former parent to remove it, or to insert before it. */
function forgiveAbsence(parent: Node): void {
  if (forgiving.has(parent)) return;
  forgiving.add(parent);
  const inherited = Object.getPrototypeOf(parent) as Node;
  const isAway = (node: Node | null): node is Node =>
    !!node && formerParents.get(node) === parent && isTakenOut(node);
  // These last as long as the parent, and differ from the real ones only for such a node.
  patch(parent, "removeChild", (child: Node) =>
    inherited.removeChild.call(isAway(child) ? child.parentNode : parent, child),
  );
  patch(parent, "insertBefore", (node: Node, next: Node | null) =>
    inherited.insertBefore.call(parent, node, isAway(next) ? null : next),
  );
}
