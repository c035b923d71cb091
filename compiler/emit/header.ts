import type { Settings } from "../../runtime/shared/settings.ts";
import type { Analysis } from "../analyze/model.ts";
import { frameworkOfImportSource, type Framework } from "../framework.ts";
import { PACKAGE } from "../precheck.ts";
import type { Output } from "./names.ts";
import { quote } from "./rewrite.ts";

export interface HeaderOptions {
  /** The framework of a file without a `@jsxImportSource` comment. The default is React. */
  framework?: Framework;
  /** The plugin options that the runtime needs. */
  settings?: Settings;
  /** Gives the generated header lines of its own. By default, every line keeps its number. */
  readable?: boolean;
  /** @internal What the plugin knows the file by. Without it, no fact records anything. */
  fileId?: string;
}

/** Opens the runtime. Vitest hoists the call, so the DOM is there before the user's imports load. */
export function emitHeader({ code, names }: Output, file: Analysis, options: HeaderOptions): void {
  const framework = pragmaFramework(file) ?? options.framework ?? "react";
  const fields = [
    `framework: () => import("${PACKAGE}/runtime/${framework}")`,
    ...fieldsOf({
      stubs: file.source.includes("stubs") || undefined,
      network: /Respond|ExpectedRequest/.test(file.source) || undefined,
      ...options.settings,
    }),
    ...fieldsOf({ fileId: options.fileId }),
  ];
  const lines = [
    ...(names.imports.length > 0 ? [`import { ${names.imports.join(", ")} } from "vitest";`] : []),
    `const ${names.runner} = await ${names.vi}.hoisted(async () =>`,
    `  (await import("${PACKAGE}/runtime")).open({`,
    ...fields.map((field) => `    ${field},`),
    "  }),",
    ");",
    "",
  ];
  const newline = file.source.includes("\r\n") ? "\r\n" : "\n";
  const header = options.readable
    ? lines.join(newline) + newline
    : lines.map((line) => line.trim()).join(" ");
  code.appendLeft(file.ast.program.body[0]!.start!, header);
}

export function pragmaFramework({ ast }: Analysis): Framework | undefined {
  for (const { value } of ast.comments ?? []) {
    const importSource = /@jsxImportSource\s+([^\s*]+)/.exec(value)?.[1];
    if (importSource) return frameworkOfImportSource(importSource);
  }
  return undefined;
}

function fieldsOf(object: object): string[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${serialize(value)}`);
}

/** JSON would lose the regular expressions. */
function serialize(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `[${value.map(serialize).join(", ")}]`;
  if (typeof value !== "object" || value === null || value instanceof RegExp) return String(value);
  return `{ ${fieldsOf(value).join(", ")} }`;
}
