import type { Finder } from "./local-files.ts";

/** A comment, a string or a namespace, which stay as they are; an import; or a URL. */
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const CSS_REFERENCE = new RegExp(
  String.raw`/\*[^]*?\*/|\\.|${STRING}|@namespace[^;]*|(@import(?:${STRING}|url\([^"')]*\)|[^;{])*;?)|url\(\s*(${STRING}|[^"')]*)\s*\)`,
  "gi",
);

/** CSS with the project's files embedded, and no other URL left. */
export function localCss(css: string, find: Finder, base?: string): string {
  return css.replace(CSS_REFERENCE, (whole, atImport?: string, written?: string) => {
    if (atImport) return "";
    const url = written?.trim().replace(/^(["'])([^]*)\1$/, "$2");
    if (url === undefined || /^(?:#|data:)/i.test(url)) return whole;
    return `url("${find.asset(url, base) ?? "data:,"}")`;
  });
}

/** The widest padding or margin that a library may have found in place and added to, in pixels. */
const OWN_SPACE = 100;

/**
 * A modal dialog locks scrolling, and pads the page by the width of the scroll bar that it hides.
 * Where that was measured without layout, the padding would squeeze the page to nothing.
 */
export function withoutScrollbar(css: string, width: number | undefined): string {
  if (!width) return css;
  return css.replace(/(?<=(?:right|scroll-?bar[\w-]*):\s*)\d+(?=px)/g, (pixels) => {
    const rest = Number(pixels) - width;
    return rest >= 0 && rest <= OWN_SPACE ? String(rest) : pixels;
  });
}
