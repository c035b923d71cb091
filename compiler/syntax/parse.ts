import { parse as babelParse, type ParserPlugin } from "@babel/parser";
import type { File } from "@babel/types";
import { problem, type Problem } from "../errors.ts";
import { MAX_NESTING } from "../limits.ts";

/** How many characters may be parsed again to find further missing semicolons. */
const RETRY_BUDGET = 2_000_000;

export interface Parsed {
  /** Absent when the syntax is beyond repair. */
  ast?: File;
  /** Where the source lacks a `;`. The tree is that of the source with these put in. */
  repairs: number[];
  /** At offsets in the source as given. */
  problems: Problem[];
}

type Attempt = { ast: File; failure?: never } | { ast?: never; failure: Problem };

export function parse(source: string, filename: string): Parsed {
  const repairs: number[] = [];
  const done = (ast?: File, failure?: Problem): Parsed => {
    const problems = repairs.map((offset) => problem("missing-semicolon", offset));
    if (failure) problems.push({ ...failure, offset: beforeRepairs(failure.offset, repairs) });
    return { ast, repairs, problems };
  };

  let text = source;
  let { ast, failure } = attempt(text, filename);
  while (failure?.code === "syntax") {
    const at = factStartBefore(text, failure.offset);
    if (at === undefined || at - repairs.length <= (repairs.at(-1) ?? -1)) break;
    text = `${text.slice(0, at)};${text.slice(at)}`;
    const retry = attempt(text, filename);
    // Only a parse that gets further proves that the semicolon was the cause.
    if (retry.failure && retry.failure.offset <= failure.offset + 1) break;
    repairs.push(at - repairs.length);
    ({ ast, failure } = retry);
    if (failure && repairs.length * text.length > RETRY_BUDGET) return done();
  }
  return done(ast, failure);
}

/** Takes an offset in the repaired text back to the source. */
export function beforeRepairs(offset: number, repairs: readonly number[]): number {
  return offset - repairs.filter((at, earlier) => at + earlier < offset).length;
}

function attempt(text: string, filename: string): Attempt {
  try {
    const ast = babelParse(text, {
      sourceType: "module",
      plugins: pluginsFor(filename),
      attachComment: false,
      allowUndeclaredExports: true,
    });
    return { ast };
  } catch (error) {
    if (error instanceof RangeError) return { failure: problem("too-deep", deepestOffset(text)) };
    const { message, pos } = error as Error & { pos?: number };
    if (pos === undefined) throw error;
    return { failure: problem("syntax", pos, message.replace(/\.? \(\d+:\d+\)$/, ".")) };
  }
}

function pluginsFor(filename: string): ParserPlugin[] {
  const common: ParserPlugin[] = ["decorators-legacy", "decoratorAutoAccessors"];
  if (/\.[cm]?ts$/i.test(filename)) return ["typescript", ...common];
  if (/\.[cm]?jsx?$/i.test(filename)) return ["jsx", ...common];
  return ["jsx", "typescript", ...common];
}

/** The last place up to `offset` that looks like the start of a fact, a group or a fragment. */
function factStartBefore(text: string, offset: number): number | undefined {
  const aliases = Array.from(text.matchAll(/\bFacts?\s+as\s+(\w+)/g), (match) => `|${match[1]}`);
  const start = new RegExp(`<(?:>|(?:(?:[\\w$]+\\.)?Facts?${aliases.join("")})\\b)`, "g");
  let last: number | undefined;
  for (const { index } of text.matchAll(start)) {
    if (index > offset) break;
    last = index;
  }
  return last;
}

/** A parser that runs out of stack gives no place, so this estimates one by counting brackets. */
function deepestOffset(text: string): number {
  let [depth, deepest, offset] = [0, 0, 0];
  for (const match of text.matchAll(/([([{]|<(?=[\w>]))|[)\]}]|<\/|\/>/g)) {
    depth += match[1] ? 1 : -1;
    if (depth > deepest) [deepest, offset] = [depth, match.index];
    if (depth > MAX_NESTING) break;
  }
  return offset;
}
