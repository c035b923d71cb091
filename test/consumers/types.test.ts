import { createRequire } from "node:module";
import { beforeAll, describe, expect, test } from "vitest";
import { LOCATOR_FILTERS, LOCATOR_KINDS, TAGS } from "../../runtime/shared/tags/table.ts";
import { samples } from "../support/manual.ts";
import { createStarter } from "./support/starter.ts";

const PRELUDE = `import { createContext } from "react";
import * as facts from "vitest-facts";
import { Click, Fact, Fill, provide, Respond, Run, spy, state, stub, Update } from "vitest-facts";
const Theme = createContext<"light" | "dark">("light");
const order = state({ customer: { name: "Ada" }, count: 1 });
declare function Chart(props: { title: string }): null;
declare function Stepper(props: { value: number; onChange: (next: number) => void }): null;
`;

/** Each is a line that type-checks, a part of it, and what makes it an error in that part's place. */
const MISTAKES = {
  "a service value": ['provide(Theme, "dark");', '"dark"', '"sepia"'],
  "a service without provide()": [
    '<Fact services={[provide(Theme, "dark")]} />;',
    'provide(Theme, "dark")',
    "Theme",
  ],
  "a state key": ['order.at("customer").at("name");', '"name"', '"nmae"'],
  "a state value": ['order.at("count").set(2);', "2", '"2"'],
  "an Update value": ['<Update state={order.at("count")} to={2} />;', "{2}", '"2"'],
  "a binding": ['<Stepper {...order.at("count").bind()} />;', "count", "customer"],
  "a prop in a stub": ["stub(Chart, (props) => props.title);", "title", "caption"],
  "a prop of a spy": ["spy(Chart).props.title;", "title", "caption"],
  "a component among stubs": ["<Fact stubs={[stub(Chart)]} />;", "stub(Chart)", "Chart"],
  "a prop of a tag": ['<Click role="button" />;', "role", "roll"],
  "a missing prop": ['<Fill label="Name" value="Ada" />;', 'value="Ada"', ""],
  "a status": ['<Respond get="/" status={404} />;', "{404}", '"404"'],
  "a tool": ["<Run>{({ screen }) => screen}</Run>;", "{ screen }", "{ page: screen }"],
  "a directive's value": ['<p diff:whitespace="preserve" />;', "preserve", "squash"],
};

let project;
let editor;

beforeAll(async () => {
  const files = Object.entries(samples()).map(([file, code]) => [`src/manual/${file}`, code]);
  project = await createStarter("react-ts", Object.fromEntries(files));
  editor = openEditor(project);
});

/** TypeScript's language service on one file, with the app's own settings. */
function openEditor({ dir, path, read }) {
  const ts = createRequire(path("package.json"))("typescript");
  const { config } = ts.parseConfigFileTextToJson("tsconfig.json", read("tsconfig.app.json"));
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, dir);
  const file = path("src/open.tsx");
  let text = "";
  const readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => dir,
    getCompilationSettings: () => ({ ...options, noUnusedLocals: false }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ""),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
  });
  return {
    errors(code) {
      text = PRELUDE + code;
      const errors = service.getSemanticDiagnostics(file);
      return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    },
    /** The documentation of each name that is offered at the `|` in `code`. */
    completions(code, isWanted = () => true) {
      text = PRELUDE + code.replace("|", "");
      const at = PRELUDE.length + code.indexOf("|");
      const names = service.getCompletionsAtPosition(file, at, {}).entries.map(({ name }) => name);
      const docsOf = (name) => service.getCompletionEntryDetails(file, at, name).documentation;
      return Object.fromEntries(
        names.filter(isWanted).map((name) => [name, ts.displayPartsToString(docsOf(name))]),
      );
    },
  };
}

function expectDocumented(completions, names) {
  expect(Object.keys(completions).toSorted()).toEqual(names.toSorted());
  expect(names.filter((name) => !completions[name])).toEqual([]);
}

test("the samples of the manual type-check in Vite's template", async () => {
  expect(await project.tsc("-b")).toEqual({ status: 0, output: "" });
});

test.each(Object.entries(MISTAKES))("the types catch %s", (_, [line, right, wrong]) => {
  expect(editor.errors(line)).toEqual([]);
  expect(editor.errors(line.replace(right, wrong))).toHaveLength(1);
});

describe("an editor offers, with documentation,", () => {
  const tags = Object.keys(TAGS);

  test("each export", () => {
    const functions = ["provide", "render", "spy", "state", "stub"];
    expectDocumented(editor.completions("facts.|"), [...tags, ...functions]);
  });

  test.each(tags)("each prop of <%s>", (tag) => {
    const { props = [], locator } = TAGS[tag];
    const isOwn = (name) => name !== "key" && name !== "children";
    expectDocumented(editor.completions(`<facts.${tag} | />`, isOwn), [
      ...props,
      ...(locator ? [...LOCATOR_KINDS, ...LOCATOR_FILTERS] : []),
    ]);
  });

  test("each directive of an element", () => {
    const flags = ["ignore", "ignoreChildren", "ignoreAttributes", "ignoreCase"];
    const names = [...flags, "partial", "unordered", "whitespace", "regex"];
    expectDocumented(
      editor.completions("<p | />", (name) => name.startsWith("diff:")),
      names.map((name) => `diff:${name}`),
    );
  });

  test("each member of a state, a stub and the tools", () => {
    expectDocumented(editor.completions("order.|"), ["value", "history", "set", "at", "bind"]);
    expectDocumented(editor.completions("spy(Chart).|"), ["props", "calls"]);
    const tools = ["screen", "user", "container", "requests"];
    expectDocumented(editor.completions("<Run>{(tools) => tools.|}</Run>"), tools);
  });

  test("each tag as a global", () => {
    const code = 'import "vitest-facts/globals"; |';
    expectDocumented(
      editor.completions(code, (name) => tags.includes(name)),
      tags,
    );
  });
});
