import type { Options } from "preact";

/** Not a literal, which Vite would try to resolve in projects that have no Preact. */
const PREACT: string = ["preact"].join();

/**
 * A tag in a file that was not compiled throws when a framework looks at it. Preact 11 makes an
 * element without looking, which would skip the fact silently. So this looks in its place.
 */
export async function noticeUncompiledTags(): Promise<void> {
  const preact: unknown = await import(/* @vite-ignore */ PREACT).catch(() => undefined);
  if (!preact) return;
  const { options } = preact as { options: Options };
  const previous = options.vnode;
  options.vnode = (element) => {
    if (typeof element.type === "function") Reflect.get(element.type, "displayName");
    previous?.(element);
  };
}
