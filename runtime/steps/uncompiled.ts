import { test } from "vitest";
import type { TagName } from "../shared/tags/table.ts";

/** `never` fits every framework's element type. */
export type Tag<Props> = (props: Props) => never;

/** What frameworks read from a component when they make an element of it. */
const READ_BY_FRAMEWORKS = ["$$typeof", "displayName", "defaultProps", "__v_isVNode"];

/**
 * The value behind a tag. The compiler removes every use of it, so one that is reached means the
 * file was not compiled. An element is never rendered by itself, which would skip the fact
 * silently: so the tag throws as soon as a framework looks at it.
 */
export function uncompiled(tag: TagName): () => never {
  const fail = (): never => {
    throw new Error(
      `<${tag}> was not compiled. Add the facts() plugin from "vitest-facts/vite" to the plugins ` +
        `of your Vite or Vitest config. If it is there, check that this file matches its ` +
        `\`include\` option (*.test.tsx by default) and imports <${tag}> straight from "vitest-facts".`,
    );
  };
  const get = (): never => {
    // React 19 swallows the error, so the fact also becomes a test that fails with it.
    if (tag === "Fact") test(`<${tag}> was not compiled`, fail);
    return fail();
  };
  for (const key of READ_BY_FRAMEWORKS) Object.defineProperty(fail, key, { get });
  return fail;
}
