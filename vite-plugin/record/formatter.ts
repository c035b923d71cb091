import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Widths } from "../../compiler/record/style.ts";

type Prettier = Pick<typeof import("prettier"), "resolveConfig">;

/** The widths that the project's own Prettier uses for a file. Without one, there are none. */
export async function widthsFor(file: string): Promise<Widths> {
  try {
    const url = pathToFileURL(createRequire(file).resolve("prettier")).href;
    const { default: prettier } = (await import(url)) as { default: Prettier };
    const config = await prettier.resolveConfig(file, { editorconfig: true, useCache: false });
    return { printWidth: config?.printWidth, tabWidth: config?.tabWidth };
  } catch {
    return {};
  }
}
