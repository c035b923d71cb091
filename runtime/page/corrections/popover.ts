import { isSimulated } from "../../dom/simulated.ts";
import { dependOn, listen, undoAll } from "../../patch.ts";
import { override } from "../override.ts";
import { toggleStates } from "./details.ts";

/** The popovers that were shown and not hidden since, oldest first. */
const shown = new Set<HTMLElement>();

export function isOpenPopover(element: Element): boolean {
  return shown.has(element as HTMLElement) && element.isConnected;
}

/** Makes elements with the `popover` attribute open and close. Returns a function that undoes it. */
export function addPopovers(): () => void {
  if ("showPopover" in HTMLElement.prototype) return () => {};
  dependOn(() => shown.size);
  return undoAll([
    override(HTMLElement.prototype, {
      showPopover() {
        toggle(this, true);
      },
      hidePopover() {
        toggle(this, false);
      },
      togglePopover(options?: boolean | { force?: boolean }) {
        toggle(this, typeof options === "object" ? options.force : options);
        return shown.has(this);
      },
    }),
    listen(window, "click", onClick),
    () => shown.clear(),
  ]);
}

/**
 * Lets Escape and a click elsewhere close a popover, which no DOM does for events that a script
 * sends. Returns a function that undoes it.
 */
export function dismissPopovers(): () => void {
  return undoAll([
    listen(window, "pointerup", onPointerUp, true),
    listen(window, "keydown", onKeyDown),
  ]);
}

function toggle(popover: HTMLElement, opens = !shown.has(popover)): void {
  if (opens === shown.has(popover)) return;
  const fire = (type: string, cancelable: boolean): boolean =>
    popover.dispatchEvent(new ToggleEvent(type, { cancelable, ...toggleStates(opens) }));
  if (!fire("beforetoggle", opens)) return;
  if (opens) shown.add(popover);
  else shown.delete(popover);
  fire("toggle", false);
}

/** The open popovers that a click elsewhere or Escape closes. */
function dismissible(event: Event): HTMLElement[] {
  if (event.isTrusted) return [];
  const open = isSimulated() ? shown : document.querySelectorAll<HTMLElement>(":popover-open");
  return [...open].filter((each) => each.isConnected && each.getAttribute("popover") !== "manual");
}

/** The button on an event's path that names a popover, and that popover. */
function invocationOf(event: Event): { button?: Element; popover?: HTMLElement | null } {
  const path = event.composedPath() as Element[];
  const button = path.find((each) => each.hasAttribute?.("popovertarget"));
  const root = button?.getRootNode() as Partial<Document> | undefined;
  return { button, popover: root?.getElementById?.(button!.getAttribute("popovertarget")!) };
}

function onPointerUp(event: Event): void {
  for (const popover of dismissible(event)) {
    const isInside = event.composedPath().includes(popover);
    if (!isInside && popover !== invocationOf(event).popover) popover.hidePopover();
  }
}

function onClick(event: Event): void {
  const { button, popover } = invocationOf(event);
  if (!popover?.hasAttribute("popover") || event.defaultPrevented) return;
  const action = button!.getAttribute("popovertargetaction");
  toggle(popover, action === "show" || action === "hide" ? action === "show" : undefined);
}

function onKeyDown(event: KeyboardEvent): void {
  const top = event.key === "Escape" && !event.defaultPrevented && dismissible(event).at(-1);
  if (top) top.hidePopover();
}
