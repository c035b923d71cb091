// Records and updates in one process: the worker's half and the main process's, without Vitest.
import { transformWithOxc } from "vite";
import { compile } from "../../compiler/compile.ts";
import { record, type RecordOptions } from "../../compiler/record/index.ts";
import { compareOutput } from "../../runtime/markup/outline/compare-outlines.ts";
import { fromActualHtml, fromExpectedHtml } from "../../runtime/markup/read/from-html.ts";
import { element, fromJsx } from "../../runtime/markup/read/from-jsx.ts";
import type { MarkupNode } from "../../runtime/shared/markup/tree.ts";
import { revise, type Options } from "../../runtime/record/revise.ts";
import { plainSource, readSource } from "../../runtime/record/source.ts";
import type { Change } from "../../runtime/shared/recording.ts";

/** HTML, or a capture. */
export type Actual = string | MarkupNode[];
export type Settings = Partial<RecordOptions> &
  Options & {
    scope?: Record<string, unknown>;
    /** Is filled with the warnings of an update. */ warnings?: string[];
  };

interface Evaluated {
  at: number;
  steps: { tag: string; props?: () => { children?: unknown[]; html?: string } }[];
}

export const IMPORTS = `import { ExpectedOutput, Fact, Setup } from "vitest-facts";\n\n`;

/** A file with one fact, which ends in `expectation`. */
export function factWith(expectation = ""): string {
  const lines = expectation.split("\n").map((line) => (line ? `  ${line}` : line));
  return `${IMPORTS}<Fact>\n  <Setup></Setup>\n${expectation && `${lines.join("\n")}\n`}</Fact>;\n`;
}

/** The reverse of `factWith`. */
export function expectationIn(source: string): string {
  return source.replace(/^[^]*?<\/Setup>\n|\n<\/Fact>;\n$/g, "").replace(/^ {2}/gm, "");
}

/** Runs a file's first fact as `vitest -u` would, and gives the file's new source. */
export async function update(
  source: string,
  actual: Actual,
  settings: Settings = {},
): Promise<string> {
  const { at, steps } = await evaluate(source, settings);
  const index = steps.findIndex(({ tag }) => tag === "ExpectedOutput");
  const props = index < 0 ? undefined : (steps[index]!.props?.() ?? {});
  const written = !props
    ? plainSource()
    : props.html === undefined
      ? await readSource(props.children ?? [], read)
      : plainSource(props.html);
  const revised = revise(written, treeOf(actual), settings);
  if (!revised) throw new Error("No change was found.");
  settings.warnings?.push(...revised.warnings);
  const request = { fact: at, step: props ? index : steps.length, change: revised.change };
  const result = await record(source, [JSON.parse(JSON.stringify(request))], {
    filename: "a.test.tsx",
    ...settings,
  });
  if (result.refused[0]) throw new Error(result.refused[0].reason);
  return result.source;
}

/** What a fact without a check asks to have written. */
export function firstRecording(actual: Actual): Change {
  return revise(plainSource(), treeOf(actual), {})!.change;
}

/** How the first expectation of a file differs from an output. */
export async function differences(source: string, actual: Actual, settings: Settings = {}) {
  return compareOutput(await expectedIn(source, settings), treeOf(actual), settings).differences;
}

/** The tree that the first expectation of a file describes. */
export async function expectedIn(source: string, settings: Settings): Promise<MarkupNode[]> {
  const { steps } = await evaluate(source, settings);
  const { html, children = [] } =
    steps.find(({ tag }) => tag === "ExpectedOutput")!.props?.() ?? {};
  return html === undefined ? read(children) : fromExpectedHtml(html);
}

function treeOf(actual: Actual): MarkupNode[] {
  return typeof actual === "string" ? fromActualHtml(actual) : actual;
}

/** A component here is a function that gives HTML. */
function read(children: unknown[]): Promise<MarkupNode[]> {
  return fromJsx(children, async (render) => fromActualHtml((render as () => string)()));
}

async function evaluate(
  source: string,
  { filename = "a.test.tsx", scope }: Settings,
): Promise<Evaluated> {
  const compiled = compile(source, { filename, fileId: "id" })!;
  const jsx = { runtime: "classic", pragma: "h", pragmaFrag: "Array" } as const;
  const { code } = await transformWithOxc(compiled.code, filename, {
    jsx,
    tsconfig: false,
  } as object);
  const facts: Evaluated[] = [];
  const runner = {
    element,
    options: () => ({}),
    step: (tag: string, _line: number, props: never) => ({ tag, props }),
    run: (_test: never, _context: never, steps: never, at: number) => facts.push({ at, steps }),
  };
  const globals = {
    vi: { hoisted: () => runner },
    test: (_title: string, _options: object, body: () => void) => body(),
    h: (component: (props: object) => string, props: object) => component(props),
    ...scope,
  };
  const body = `return (async () => {${code.replace(/^(?:import|export) .*$/gm, "")}})()`;
  await new Function(...Object.keys(globals), body)(...Object.values(globals));
  return facts[0]!;
}
