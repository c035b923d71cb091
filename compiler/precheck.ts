// Decides from the text alone whether a file is worth parsing. It loads no parser.

export const PACKAGE = "vitest-facts";

const IMPORTS_PACKAGE = /["']vitest-facts["']/;

export function mayHoldFacts(source: string): boolean {
  return IMPORTS_PACKAGE.test(source) || /<\s*Facts?(?![\w$.:-])/.test(source);
}

export function mayImportRender(source: string): boolean {
  return IMPORTS_PACKAGE.test(source) && /\brender\b|\bexport\s*\*/.test(source);
}
