import { undoAll, patch, patchAccessor } from "../../patch.ts";
import { descriptorOf } from "../override.ts";

/** Corrects where happy-dom's animations would break Motion and its like. Returns a function that undoes it. */
export function correctAnimations(): () => void {
  if (typeof Animation === "undefined") return () => {};
  const { prototype } = Animation;
  // A project's mock may have no such method.
  if (typeof prototype?.play !== "function") return () => {};
  const handlers = ["oncancel", "onfinish"].map((name) => bindHandler(prototype, name));
  return undoAll([allowCancelling(prototype), ...handlers]);
}

/** Cancelling rejects `finished`, which a browser does not report as unhandled. */
function allowCancelling(prototype: Animation): () => void {
  const { play } = prototype;
  return patch(prototype, "play", function (this: Animation) {
    play.call(this);
    this.finished?.catch(() => {});
  });
}

/** happy-dom calls such a handler without `this`. */
function bindHandler(prototype: Animation, name: string): () => void {
  const { get, set } = descriptorOf(prototype, name);
  if (!set) return () => {};
  return patchAccessor(prototype, name, {
    get,
    set(this: Animation, handler: unknown) {
      set.call(this, typeof handler === "function" ? handler.bind(this) : handler);
    },
  });
}
