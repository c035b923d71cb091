import { transformWithOxc } from "vite";
import { compile, CompileError, type Diagnostic } from "../../compiler/index.ts";

export const FILENAME = "/app/Counter.test.tsx";

export interface Step {
  tag: string;
  line: number;
  props: Record<string, unknown>;
}

export interface Declared {
  /** The titles of its suites, then its own. */
  path: string[];
  modifiers: string[];
  options: object;
  groups: object[];
  run(): { context: object; steps: Step[] };
}

type Declare = (modifiers: string[], title: string, options: object, run: Declared["run"]) => void;

/** What a Setup's or a component's function renders. */
export function rendered(content: unknown): { children: unknown[] } {
  return (content as () => { children: unknown[] })();
}

export function compiled(source: string, options: object = {}): string {
  return compile(source, { filename: FILENAME, ...options })!.code;
}

export function diagnose(source: string): readonly Diagnostic[] {
  try {
    compile(source, { filename: FILENAME });
    return [];
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics;
    throw error;
  }
}

/** Runs a file without imports against stand-ins for Vitest and the runtime, and lists its tests. */
export async function declare(source: string, globals: object = {}): Promise<Declared[]> {
  const readable = compiled(source, { readable: true });
  const body = readable.replace(/import .*\r?\nconst \$facts [^]*?^\);/m, "");
  const { code } = await transformWithOxc(body, "file.tsx", {
    jsx: { runtime: "classic", pragma: "h", pragmaFrag: "Group" },
  });

  const tests: Declared[] = [];
  const suites: { title: string; context?: object }[] = [];
  const repeats: string[] = [];
  const chain = (call: Declare, modifiers: string[] = []): unknown =>
    new Proxy(
      (title: string, options: object, run: Declared["run"]) =>
        call(modifiers, title, options, run),
      {
        get: (_, modifier: string) => chain(call, [...modifiers, modifier]),
      },
    );
  const scope = {
    h: (type: unknown, props: object, ...children: unknown[]) => ({ type, props, children }),
    Group: "fragment",
    test: chain((modifiers, title, options, run) => {
      const path = [...suites.map((suite) => suite.title), title];
      const groups = suites.flatMap((suite) => suite.context ?? []);
      tests.push({ path, modifiers, options, groups, run });
    }),
    describe: chain((_modifiers, title, options, declareTests = options as never) => {
      suites.push({ title });
      declareTests();
      suites.pop();
    }),
    $facts: {
      options: (options = {}) => options,
      group: (context: () => object) => (suites.at(-1)!.context = context()),
      repeat: (title: string) => `#${repeats.push(title)}`,
      run: (_: unknown, context: object, steps: Step[]) => ({ context, steps }),
      step: (tag: string, line: number, props = () => ({})) => ({ tag, line, props: props() }),
      element: (tag: string, props: object, ...children: unknown[]) => [tag, props, ...children],
    },
    ...globals,
  };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return tests;
}

/** The steps that follow an empty Setup. */
export async function stepsOf(steps: string, globals: object = {}): Promise<Step[]> {
  const [test] = await declare(`<Fact><Setup />${steps}</Fact>`, globals);
  return test!.run().steps.slice(1);
}
