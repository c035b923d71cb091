import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Options } from "prettier";

type Prettier = typeof import("prettier");

/** The project's own Prettier and its config for a file, unless the project lacks either. */
export async function projectPrettier(
  file: string,
): Promise<{ prettier: Prettier; config: Options } | undefined> {
  try {
    const url = pathToFileURL(createRequire(file).resolve("prettier")).href;
    const { default: prettier } = (await import(url)) as { default: Prettier };
    const config = await prettier.resolveConfig(file, { editorconfig: true, useCache: false });
    return config ? { prettier, config } : undefined;
  } catch {
    return undefined;
  }
}
