import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { format } from "prettier";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { config, createProject, openProject } from "../support/project.ts";

const TSC = path.resolve(import.meta.dirname, "../../node_modules/typescript/bin/tsc");
const SOURCES = path.resolve(import.meta.dirname, "../../runtime/index.ts");

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    jsx: "react-jsx",
    module: "esnext",
    moduleResolution: "bundler",
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    types: ["node"],
    // The build that these tests install has no declarations. Errors in our own sources are passed over.
    paths: { "vitest-facts": [SOURCES] },
  },
  include: ["src"],
});

const BADGE = `export function Badge({ tone = "info", children }: { tone?: "info" | "error"; children: string }) {
  return <b className={tone}>{children}</b>;
}
`;

const library = (server) => ({
  "tsconfig.json": TSCONFIG,
  "src/Badge.tsx": BADGE,
  "src/dialog.tsx": `import { Dialog as Radix } from "radix-ui";
    import type { ComponentProps } from "react";
    export const Dialog = Radix.Root;
    export const DialogTrigger = Radix.Trigger;
    export const DialogContent = (props: ComponentProps<typeof Radix.Content>) => <Radix.Content {...props} />;
    export const DialogTitle = (props: ComponentProps<typeof Radix.Title>) => <Radix.Title {...props} />;`,
  "src/session.tsx": `import { createContext, type ReactNode } from "react";
    export const Session = createContext<{ name: string } | null>(null);
    export const SignedIn = ({ children }: { children: ReactNode }) => <Session value={{ name: "Ada" }}>{children}</Session>;`,
  "src/Account.tsx": `import { use } from "react";
    import { Link } from "react-router";
    import { Session } from "./session";
    export const Account = () => <Link to="/me">{use(Session)!.name}</Link>;`,
  "src/time.tsx": `const hour = () => new Date().getHours();
    const START = Date.now();
    let made = 0;
    export const Greeting = () => <p>{hour() < 12 ? "Good morning" : "Good evening"}</p>;
    export const Year = () => <p>{new Date(START).getFullYear()}</p>;
    export const Coin = () => <p>{Math.random() < 0.5 ? "Heads" : "Tails"}</p>;
    export const Ticket = () => <p>{++made}</p>;`,
  "src/network.tsx": `import { useQuery } from "@tanstack/react-query";
    import http from "node:http";
    import { useEffect } from "react";
    export function Users() {
      const { isPending } = useQuery({ queryKey: [], queryFn: () => fetch("${server}/users?page=1") });
      return <p>{isPending ? "Loading" : "Done"}</p>;
    }
    export function Profile() {
      useEffect(() => void fetch("${server}/me").then((response) => response.json()), []);
      return <p>Wait</p>;
    }
    export function Tracker() {
      useEffect(() => {
        const request = new XMLHttpRequest();
        request.open("POST", "${server}/track");
        request.send();
      }, []);
      return <p>Tracked</p>;
    }
    export function Feed() {
      useEffect(() => void http.get("${server}/feed").on("error", () => {}), []);
      return <p>Feed</p>;
    }`,
  "src/trouble.tsx": `export function Before() { return <p>Before</p>; }
    export function Hangs() { for (;;); return <p />; }
    export function Dies() { process.kill(process.pid, "SIGKILL"); return <p />; }
    export function Throws(): never | null { throw new Error('No "theme" */} <b>{process.exit()}</b>'); return null; }
    export function Blank() { return null; }
    export function Setup({ mode }: { mode?: "calm" | "wild" | '"><{x}' }) {
      if (mode === "wild") throw new Error("Too wild.");
      return <p>{mode ?? "After"}</p>;
    }`,
  // Badge is offered this as a parent, and must not suffer for it.
  "src/BadgeRow.tsx": `throw new Error("No key.");
    export const BadgeRow = ({ children }: { children: string }) => <p>{children}</p>;`,
  "src/Tested.tsx": "export const Tested = () => <p />;",
  "src/Tested.test.tsx": 'import { test } from "vitest"; test("is mine", () => {});',
  "broken/Broken.tsx": "export const Broken = () => <p>;",
});

function setUp(files) {
  const project = createProject(files);
  const bin = path.join(project.installed, "dist/compiler/cli.js");
  return {
    ...project,
    generate: (...args) => project.node([bin, "generate", ...args], { ci: false }),
    startGenerate: (...args) =>
      openProject(project.dir, { vitest: bin }).start(["generate", ...args]),
    files: () => fs.readdirSync(project.path("src")),
  };
}

describe("on a library", () => {
  const server = http.createServer((_, response) => response.end());
  let connections = 0;
  let project, result, url;

  beforeAll(async () => {
    await once(server.on("connection", () => connections++).listen(0, "127.0.0.1"), "listening");
    url = `http://127.0.0.1:${server.address().port}`;
    project = setUp(library(url));
    result = await project.generate("src", "broken");
  }, 400_000);
  afterAll(() => server.close());

  test("writes the file that a person would", () => {
    expect(project.read("src/Badge.test.tsx")).toMatchInlineSnapshot(`
      "import { ExpectedOutput, Fact, Facts, Setup } from "vitest-facts";
      import { Badge } from "./Badge";

      <Facts name="Badge">
        <Fact name="renders">
          <Setup>
            <Badge>New</Badge>
          </Setup>
          <ExpectedOutput>
            <b className="info">New</b>
          </ExpectedOutput>
        </Fact>
        <Fact name="with tone error">
          <Setup>
            <Badge tone="error">New</Badge>
          </Setup>
          <ExpectedOutput>
            <b className="error">New</b>
          </ExpectedOutput>
        </Fact>
      </Facts>;
      "
    `);
  });

  test("says how many components were recorded, and why the others were not", () => {
    expect(result.output.replaceAll(url.slice(7), "server").replace(/^.* \(\d+\)\n/gm, ""))
      .toMatchInlineSnapshot(`
        "
        Left as todo. Make its module load in a test, for example with \`vi.mock\`.
          src/BadgeRow.test.tsx: BadgeRow cannot be imported: No key.

        Left as todo. A <Respond> cannot answer this, so mock what connects.
          src/network.test.tsx: Feed connects to server

        Left as todo. Its output differs between runs. Pin its random numbers, counter, date or time zone, or mark the part that varies with a directive.
          src/time.test.tsx: Year does not repeat
          src/time.test.tsx: Coin does not repeat
          src/time.test.tsx: Ticket does not repeat

        Left as todo. Look for a loop that never ends with these props.
          src/trouble.test.tsx: Hangs hangs

        Left as todo. Look for what exits or uses up the memory, and mock it.
          src/trouble.test.tsx: Dies ends the process

        Left as todo. Give it the props or providers that it needs.
          src/trouble.test.tsx: Throws throws: No "theme" */} <b>{process.exit()}</b>
          src/trouble.test.tsx: Setup with mode wild throws: Too wild.

        Left as todo. Give it the props, the parent or the step that makes it show.
          src/trouble.test.tsx: Blank renders nothing

        These test files exist already, and were left alone:
          src/Tested.test.tsx

        These files were skipped:
          broken/Broken.tsx: It does not parse at line 1.

        Recorded 13 of 22 components: 16 facts and 10 todos in 8 new files.
        A recording says what a component does, right or wrong, so read the files before you commit them.
        To try a file again, delete it and repeat the command.
        "
      `);
    expect(result.status).toBe(1);
  });

  test("finds the parents and providers that a component needs", () => {
    const flat = (file) => project.read(file).replace(/\n */g, "");
    expect(flat("src/dialog.test.tsx")).toContain(
      "<Setup><Dialog open><DialogTitle>Account</DialogTitle></Dialog>",
    );
    expect(flat("src/Account.test.tsx")).toContain(
      "<Setup><MemoryRouter><SignedIn><Account /></SignedIn>",
    );
  });

  test("fixes the clock of only those that read it", () => {
    expect(project.read("src/time.test.tsx").match(/<Facts.*fakeTimers.*/g)).toEqual([
      '<Facts name="Greeting" fakeTimers={{ now: new Date("2025-01-15T10:30:00") }}>',
    ]);
    expect(project.read("src/time.test.tsx")).toContain("Good morning");
  });

  test("leaves facts that pass in CI and in tsc, and no request is ever sent", async () => {
    const [run, types] = await Promise.all([project.run(), project.node([TSC])]);
    expect(run.status, run.output).toBe(0);
    expect(run.tests.filter(({ status }) => status === "passed").length).toBeGreaterThan(14);
    expect(types.output.match(/^(?:src|tsconfig|error).*/gm)).toBeNull();
    expect(project.read("src/network.test.tsx")).toMatch(/Loading[^]*get="[^"]*users"[^]*post=/);
    expect(connections).toBe(0);
  });

  test("leaves facts that fail when a component changes", async () => {
    project.write("src/Badge.tsx", BADGE.replace("{tone}", '"info"'));
    const { statuses } = await project.run(["Badge.test"]);
    expect(statuses).toEqual({ renders: "passed", "with tone error": "failed" });
  });

  test("formats as Prettier does", async () => {
    for (const file of project.files().filter((name) => /(?<!Tested)\.test\./.test(name))) {
      const text = project.read(`src/${file}`);
      expect(await format(text, { parser: "typescript", printWidth: 100 })).toBe(text);
    }
  });

  test("replaces no file, and changes nothing the second time", async () => {
    const contents = () => project.files().map((file) => [file, project.read(`src/${file}`)]);
    const before = contents();
    expect(await project.generate("src")).toEqual({
      status: 0,
      output: expect.stringContaining("Nothing was written"),
    });
    expect(contents()).toEqual(before);
    expect(project.read("src/Tested.test.tsx")).toContain("is mine");
    expect(project.files().filter((file) => file.includes("draft"))).toEqual([]);
  });
});

test("records outlines inside a wrapper, under the file names that the config asks for", async () => {
  const include = '["src/**/*.facts.tsx"]';
  const project = setUp({
    "vite.config.ts": config({
      options: `{ include: ${include} }`,
      test: `{ include: ${include} }`,
    }),
    "src/Badge.tsx": BADGE,
    "src/frame.tsx": "export const Frame = ({ children }) => <nav><div>{children}</div></nav>;",
  });
  const { status, output } = await project.generate(
    "src",
    "--outline",
    "--wrapper",
    "src/frame.tsx",
  );
  expect(status, output).toBe(0);
  expect(project.files()).toEqual(["Badge.facts.tsx", "Badge.tsx", "frame.tsx"]);
  expect(project.read("src/Badge.facts.tsx")).toMatch(
    /wrapper=\{Frame\}[^]*<ExpectedOutput outline>\s*<nav>New<\/nav>/,
  );
});

test("blames a wrapper that throws, and not the components", async () => {
  const project = setUp({
    "src/Badge.tsx": BADGE,
    "frame.tsx": 'export default function Frame() { throw new Error("No store."); return <p />; }',
  });
  const result = await project.generate("src", "--wrapper", "frame.tsx");
  expect(result).toEqual({
    status: 1,
    output: expect.stringMatching(/inside the wrapper:\s+No store/),
  });
  expect(project.files()).toEqual(["Badge.tsx"]);
});

test("records a component that leaves a timer behind, and reads the clock to no effect", async () => {
  const project = setUp({
    "src/Tip.tsx": `export function Tip() {
      setTimeout(() => {}, 5000);
      return <p>{Date.now() > 0 && "Saved"}</p>;
    }`,
  });
  expect((await project.generate("src")).output).toContain("Recorded 1 of 1");
});

test("passes on the error of a set-up file", async () => {
  const project = setUp({
    "src/Badge.tsx": BADGE,
    "set-up.ts": 'throw new Error("No API_URL.");',
    "vite.config.ts": config({ test: '{ setupFiles: "set-up.ts" }' }),
  });
  expect(await project.generate("src")).toEqual({
    status: 1,
    output: expect.stringMatching(/in this project's Vitest:\s+No API_URL/),
  });
});

test("only lists with --dry-run", async () => {
  const project = setUp({ "src/Badge.tsx": BADGE });
  const result = await project.generate("src", "--dry-run");
  expect(result).toEqual({
    status: 0,
    output: expect.stringContaining("src/Badge.test.tsx: Badge"),
  });
  expect(project.files()).toEqual(["Badge.tsx"]);
});

test("leaves no file and no worker behind after Ctrl+C", async () => {
  const project = setUp({
    "src/Slow.tsx": `import fs from "node:fs";
      export function Slow() { fs.writeFileSync("pid", String(process.pid)); for (;;); return <p />; }`,
  });
  const { child, done } = project.startGenerate("src");
  await vi.waitUntil(() => fs.existsSync(project.path("pid")) && project.read("pid"), 120_000);
  child.kill("SIGINT");
  expect((await done).status).toBe(130);
  expect(project.files()).toEqual(["Slow.tsx"]);
  await vi.waitFor(
    () => expect(() => process.kill(Number(project.read("pid")), 0)).toThrow(),
    20_000,
  );
});

test.each([
  ["no path", [], {}, "Name a folder or a file"],
  ["a wrong path", ["source"], {}, 'There is no file or folder "source"'],
  [
    "a wrong wrapper",
    ["src", "--wrapper", "gone.tsx"],
    {},
    'There is no file or folder "gone.tsx"',
  ],
  [
    "a config without the plugin",
    ["src"],
    { "vite.config.ts": "export default {};" },
    "add facts()",
  ],
  ["a config that throws", ["src"], { "vite.config.ts": 'throw new Error("Oops");' }, "Oops"],
  [
    "a config that would not run the facts",
    ["src"],
    { "vite.config.ts": config({ test: '{ include: ["test/**"] }' }) },
    "test.include",
  ],
])("explains %s", async (_, args, files, text) => {
  const project = setUp({ "src/Badge.tsx": BADGE, ...files });
  expect(await project.generate(...args)).toEqual({
    status: 2,
    output: expect.stringContaining(text),
  });
  expect(project.files()).toEqual(["Badge.tsx"]);
});

test("an ordinary test run loads none of the command's libraries", () => {
  const dist = path.join(setUp({}).installed, "dist");
  const reached = new Set(
    ["vite-plugin/index.js", "compiler/index.js", "runtime/generated.js"].map((file) =>
      path.join(dist, file),
    ),
  );
  for (const file of reached) {
    const text = fs.readFileSync(file, "utf8");
    expect(text, file).not.toMatch(/@babel\/traverse|@ts-morph/);
    for (const [, next] of text.matchAll(/(?:from |import ?\(?)"(\.[^"]+\.js)"/g))
      reached.add(path.join(file, "..", next));
  }
  expect(reached.size).toBeGreaterThan(10);
});
