import { originalTarget } from "../../libraries/happy-dom-internals.ts";
import { dependOn, undoAll } from "../../patch.ts";
import { override } from "../override.ts";

/**
 * Leads events through slots, and shows the host as their target outside a shadow root. That slows
 * each event, so it starts with the first shadow root. Returns a function that undoes it.
 */
export function correctShadowEvents(): () => void {
  const { attachShadow } = Element.prototype;
  let undo: (() => void) | undefined;
  dependOn(() => undo);
  return undoAll([
    () => undo?.(),
    override(Element.prototype, {
      attachShadow(init: ShadowRootInit) {
        undo ??= correctPaths();
        return attachShadow.call(this, init);
      },
    }),
  ]);
}

function correctPaths(): () => void {
  const { composedPath } = Event.prototype;
  return undoAll([
    override(Element.prototype, {
      get assignedSlot() {
        return slotOf(this);
      },
    }),
    override(Event.prototype, {
      composedPath() {
        const path = composedPath.call(this) as Node[];
        return path.some((node) => (node as Element).shadowRoot) ? path.flatMap(withSlots) : path;
      },
      get target() {
        return seenFrom(this.currentTarget, originalTarget(this));
      },
    }),
  ]);
}

function slotOf(node: Node): HTMLSlotElement | null {
  const slots = node.parentElement?.shadowRoot?.querySelectorAll("slot") ?? [];
  return [...slots].find((slot) => slot.assignedNodes().includes(node)) ?? null;
}

/** A node, then its slot and all that lies between that slot and the node's parent. */
function withSlots(node: Node): Node[] {
  const path = [node];
  for (let at: Node | null = slotOf(node); at; at = at.parentNode) path.push(...withSlots(at));
  return path;
}

/** The target, or the host of each shadow root around it that the listener is not in. */
function seenFrom(listener: EventTarget | null, target: EventTarget | null): EventTarget | null {
  const root = listener && (target as Partial<Node> | null)?.getRootNode?.();
  if (!(root instanceof ShadowRoot)) return target;
  for (let at = listener as Node | undefined; at; at = (at as ShadowRoot).host) {
    at = at.getRootNode?.() ?? at;
    if (at === root) return target;
  }
  return seenFrom(listener, root.host);
}
