import { loadInput } from "../../input/load.ts";
import { checkInnerLocator } from "../../locate/check-locator.ts";
import type { Locator } from "../../locate/locator.ts";
import { disabled, hiddenFromPointer, ignoresPointer } from "../../locate/obstacles.ts";
import { openSearch } from "../../locate/search.ts";
import { findTarget } from "../../locate/target.ts";
import { FactError, showProp, wrongValue } from "../../session/failure.ts";
import { waitForRest } from "../../session/rest.ts";
import type { Session } from "../../session/session.ts";
import type { WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";
import type { Destination } from "./drag/path.ts";

/** After a drop, libraries swallow clicks until a timer of about this length has fired. */
const AFTERMATH_MS = 100;

export interface DragProps extends Locator, WaitProps {
  /** The element to drop on. It may be one that appears when the drag begins. */
  to?: Locator;
  /**
   * How many pixels the pointer moves to the right and down. With `to`, they count from that
   * element's centre. In a simulated DOM, each element is 100 pixels wide and high during a drag.
   */
  by?: { x?: number; y?: number };
}

/**
 * Presses on an element, moves the pointer in several steps and releases it. A `draggable` element
 * gets the drag-and-drop events instead of the moves.
 *
 * @example
 * <Drag text="Buy tea" to={{ role: "list", name: "Done" }} />
 * <Drag role="slider" by={{ x: 40 }} />
 */
export const Drag: Tag<DragProps> = defineStep("Drag", {
  async run(session, props) {
    const { to, by } = props;
    if (to !== undefined) checkInnerLocator("to", to);
    if (by !== undefined && !isDistance(by)) {
      throw wrongValue("by", "a distance in pixels, such as { x: 40, y: 0 }", by);
    }
    const [{ user }, { drag }] = await Promise.all([loadInput(session), import("./drag/drag.ts")]);
    const destination = to && (await destinationOf(session, to));
    const source = await findTarget(session, props, disabled, hiddenFromPointer, ignoresPointer);
    await drag(session, user, { source, destination, by: { x: by?.x ?? 0, y: by?.y ?? 0 } });
    await waitForRest(session, { shortMs: AFTERMATH_MS, timeout: 3 * AFTERMATH_MS });
  },
});

function isDistance(by: unknown): boolean {
  const entries = Object.entries(Object(by) as object);
  const isAxis = ([axis, pixels]: [string, unknown]): boolean =>
    (axis === "x" || axis === "y") && Number.isFinite(pixels);
  return entries.length > 0 && entries.every(isAxis);
}

async function destinationOf(session: Session, to: Locator): Promise<Destination> {
  const search = await openSearch(session, to);
  let known: Element | undefined;
  return {
    peek: () => (known?.isConnected ? known : (known = search.all(to)[0])),
    async find() {
      try {
        return await findTarget(session, to, hiddenFromPointer);
      } catch (error) {
        if (error instanceof FactError)
          error.message = `In ${showProp("to", to)}: ${error.message}`;
        throw error;
      }
    },
  };
}
