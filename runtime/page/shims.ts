import { dependOn, patch, undoAll } from "../patch.ts";
import { correctDom } from "./corrections/index.ts";

const nothing = (): void => {};

/** Nothing has a size in a simulated DOM, so there is never anything to report. */
class IdleObserver {
  observe(): void {}
  unobserve(): void {}
  disconnect(): void {}
  takeRecords(): never[] {
    return [];
  }
}

function matchMedia(media: string): object {
  const legacy = { addListener: nothing, removeListener: nothing };
  return Object.assign(new EventTarget(), { media, matches: false, onchange: null }, legacy);
}

function pointerCapture(): object {
  const captors = new Map<number, Element>();
  dependOn(() => captors.size);
  return {
    setPointerCapture(this: Element, pointer: number) {
      captors.set(pointer, this);
    },
    releasePointerCapture(this: Element, pointer: number) {
      if (captors.get(pointer) === this) captors.delete(pointer);
    },
    hasPointerCapture(this: Element, pointer: number) {
      return captors.get(pointer) === this;
    },
  };
}

/** In Vitest's vm pools, jsdom's window is the whole global object, and it has no streams. */
function webStreams(): object | undefined {
  if (typeof TransformStream !== "undefined") return undefined;
  const node = (globalThis as { process?: Partial<NodeJS.Process> }).process;
  return node?.getBuiltinModule?.("node:stream/web");
}

/** Escapes by code point, which is valid for any character at any place in an identifier. */
function escapeIdentifier(text: string): string {
  return String(text).replace(/^\d|(?<=^-)\d|^-$|[^\w\u0080-\uffff-]/g, (character) =>
    /[\d\s]/.test(character) ? `\\${character.charCodeAt(0).toString(16)} ` : `\\${character}`,
  );
}

/** jsdom and Headless UI fill some gaps with a function that only complains. */
function isMissing(member: unknown): boolean {
  if (typeof member !== "function") return member === undefined;
  return /notImplemented|Headless UI has polyfilled/.test(String(member));
}

/**
 * Corrects the DOM, and fills in the browser methods that it lacks and libraries call. Returns a
 * function that undoes it.
 */
export function addMissingBrowserMethods(): () => void {
  const shims: [owner: object | undefined, members: object][] = [
    [
      globalThis,
      {
        ResizeObserver: IdleObserver,
        IntersectionObserver: IdleObserver,
        ...webStreams(),
        matchMedia,
        // Vuetify reads it as a bare name, which must exist. Others take a value for a sign of layout.
        visualViewport: undefined,
        scroll: nothing,
        scrollTo: nothing,
        scrollBy: nothing,
        CSS: { escape: escapeIdentifier, supports: () => false },
      },
    ],
    [
      Element.prototype,
      {
        ...pointerCapture(),
        scrollIntoView: nothing,
        scrollTo: nothing,
        scrollBy: nothing,
        getAnimations: () => [],
      },
    ],
    [document, { elementFromPoint: () => null, elementsFromPoint: () => [] }],
    [
      globalThis.Range?.prototype,
      {
        getClientRects: () => [],
        getBoundingClientRect: () => document.body.getBoundingClientRect(),
      },
    ],
  ];
  return undoAll([
    correctDom(),
    ...shims.flatMap(([owner, members]) =>
      Object.entries(members).flatMap(([key, shim]) => {
        if (!owner) return [];
        const read = (): unknown => Reflect.get(owner, key);
        // happy-dom makes a new `CSS` object for each read.
        dependOn(() => (typeof read() === "function" ? read() : typeof read()));
        return isMissing(read()) ? [patch(owner, key, shim)] : [];
      }),
    ),
  ]);
}
