export interface Declaration {
  property: string;
  value: string;
}

/** Strings, comments, escapes and brackets, inside which a semicolon ends nothing. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*.*?(?:\*\/|$)|\\.|[;()[\]{}]/gs;

/** The declarations of a `style` attribute, spelled as they are there. */
export function splitDeclarations(css: string): Declaration[] {
  const texts: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of css.matchAll(TOKEN)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth = Math.max(0, depth - 1);
    else if (token === ";" && depth === 0) {
      texts.push(css.slice(start, index));
      start = index + 1;
    }
  }
  return [...texts, css.slice(start)]
    .filter((text) => text.trim() !== "")
    .map((text) => {
      const [property, ...value] = text.split(":");
      return { property: property!.trim(), value: value.join(":").trim() };
    });
}
