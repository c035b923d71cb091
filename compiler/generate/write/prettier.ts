import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { Suite } from "../suite.ts";

type Prettier = typeof import("prettier");

/** Formats with the project's own Prettier, if it has one. Without a config, the style stays. */
export async function formatted(text: string, { file, style }: Suite): Promise<string> {
  try {
    const url = pathToFileURL(createRequire(file).resolve("prettier")).href;
    const { default: prettier } = (await import(url)) as { default: Prettier };
    const config = (await prettier.resolveConfig(file, { editorconfig: true })) ?? {
      semi: style.semicolon !== "",
      singleQuote: style.quote === "'",
      jsxSingleQuote: style.jsxQuote === "'",
      useTabs: style.indent === "\t",
      tabWidth: style.indent === "\t" ? style.tabWidth : style.indent.length,
      endOfLine: "auto",
    };
    return await prettier.format(text, { ...config, filepath: file });
  } catch {
    return text;
  }
}
