import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

type Prettier = typeof import("prettier");

/** Formats with the project's own Prettier and config. Without one, the text stays as it is. */
export async function formatted(text: string, file: string): Promise<string> {
  try {
    const url = pathToFileURL(createRequire(file).resolve("prettier")).href;
    const { default: prettier } = (await import(url)) as { default: Prettier };
    const config = await prettier.resolveConfig(file, { editorconfig: true });
    return config ? await prettier.format(text, { ...config, filepath: file }) : text;
  } catch {
    return text;
  }
}
