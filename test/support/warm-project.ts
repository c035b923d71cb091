// A project for warm workers. Each fact file checks that it starts clean and then dirties all that
// it can, so the order of the files does not matter.
import { expect } from "vitest";

export const TAGS = 'import { ExpectedOutput, Fact, Run, Setup } from "vitest-facts";';

/** A fact file that passes if `check` does not throw. */
export const factFile = (name, top = "", check = "") => `import { expect, vi } from "vitest";
${TAGS}
${top}
<Fact name="${name}">
  <Setup><p /></Setup>
  <Run>{async () => { ${check} }}</Run>
</Fact>;`;

export const dependency = (name, source) => ({
  [`node_modules/${name}/package.json`]: `{ "name": "${name}", "type": "module", "main": "index.js" }`,
  [`node_modules/${name}/index.js`]: source,
});

/** Each load of `counted` adds a character to loads.txt. */
export const COUNTED = {
  "loads.txt": "",
  ...dependency(
    "counted",
    `import fs from "node:fs";
fs.appendFileSync("loads.txt", "x");
export const store = [];
export const answer = () => "real";
export class Client { get() { return "real"; } }`,
  ),
};

/** What a file finds, and how it then dirties that. */
const DIRT = {
  "a project module": ["[...seen]", 'seen.push("file")', ["set-up"]],
  "a global": ["typeof mine", "globalThis.mine = 1", "undefined"],
  "a stubbed global": ["typeof stubbed", 'vi.stubGlobal("stubbed", 1)', "undefined"],
  "a global of the DOM": ["innerWidth", "window.innerWidth = 5", 1024],
  "a defined global": [
    "typeof fixed",
    'Object.defineProperty(window, "fixed", { value: 1 })',
    "undefined",
  ],
  "a deleted global": ["typeof DOMParser", "delete window.DOMParser", "function"],
  "a prototype": ["typeof document.body.mine", "Element.prototype.mine = 1", "undefined"],
  "a built-in": ["Math.random() === 2", "Math.random = () => 2", false],
  "the navigator": [
    "navigator.onLine",
    'Object.defineProperty(navigator, "onLine", { value: false })',
    true,
  ],
  "a module of Node": ["typeof os.uptime()", 'os.uptime = () => "long"', "number"],
  "a spy": ["vi.isMockFunction(console.info)", 'vi.spyOn(console, "info")', false],
  "a matcher": [
    "typeof expect.toBeMine",
    "expect.extend({ toBeMine: () => ({ pass: true }) })",
    "undefined",
  ],
  "the environment": ["process.env.MINE ?? null", 'process.env.MINE = "1"', null],
  "the body": [
    "document.body.innerHTML",
    'document.body.append(document.createElement("aside"))',
    "",
  ],
  "the root": ["document.documentElement.lang", 'document.documentElement.lang = "da"', ""],
  "the title": ["document.title", 'document.title = "Mine"', ""],
  "the project's sheet": [
    'document.querySelectorAll("style.own").length',
    'document.head.append(Object.assign(document.createElement("style"), { className: "own" }))',
    0,
  ],
  storage: [
    "localStorage.length + sessionStorage.length",
    'localStorage.a = sessionStorage.a = "1"',
    0,
  ],
  cookies: ["document.cookie", 'document.cookie = "a=1"', ""],
  "the URL": ["location.pathname", 'history.pushState(null, "", "/mine")', "/"],
  listeners: [
    '[window, document].map((at) => at.dispatchEvent(new Event("ping", { cancelable: true })))',
    'for (const at of [window, document]) at.addEventListener("ping", (event) => event.preventDefault())',
    [true, true],
  ],
  "listeners of the process": ['process.listenerCount("ping")', 'process.on("ping", () => {})', 0],
  "a handler": ["document.onkeydown ?? null", "document.onkeydown = () => {}", null],
  "an observer": [
    'await Promise.resolve(document.body.toggleAttribute("x") && document.body.removeAttribute("x")).then(() => typeof observed)',
    "new MutationObserver(() => (globalThis.observed = true)).observe(document.body, { attributes: true })",
    "undefined",
  ],
  "the viewport": ["innerHeight", "window.happyDOM?.setViewport({ height: 5 })", 768],
  "an interval": [
    "await new Promise((done) => setTimeout(() => done(typeof ticked), 5))",
    "setInterval(() => (globalThis.ticked = true), 1)",
    "undefined",
  ],
  "the clock": ["vi.isFakeTimers()", "vi.useFakeTimers()", false],
};

const pick = (column) => Object.entries(DIRT).map(([name, row]) => [name, row[column]]);
const FOUND = pick(0).map(([name, read]) => `${JSON.stringify(name)}: ${read}`);

/** How a file mocks, and what it then gets from a project module, a dependency and Node. */
const MOCKS = {
  nothing: ["", ["real", "real", "real", "string"]],
  factories: [
    `vi.mock("./who", () => ({ who: () => "a" }));
vi.mock("counted", () => ({ answer: () => "b", Client: class { get = () => "c" } }));
vi.mock("node:util", () => ({ format: () => 1 }));`,
    ["a", "b", "c", "number"],
  ],
  automatically: ['vi.mock("./who"); vi.mock("counted");', [null, null, null, "string"]],
  "with spies": ['vi.mock("./who", { spy: true });', ["real", "real", "real", "string"]],
  "too late": [
    'afterAll(() => { vi.doMock("./who", () => ({ who: () => "late" })); });',
    ["real", "real", "real", "string"],
  ],
};

const dirtying = (name, [mocks, answers]) => `import os from "node:os";
import { format } from "node:util";
import { afterAll, expect, vi } from "vitest";
${TAGS}
import { answer, Client } from "counted";
import { hide, heard } from "polyfill";
import { seen } from "./store";
import { who } from "./who";
${mocks}
const found = { ${FOUND.join(",\n")} };
${pick(1)
  .map(([, dirty]) => `${dirty};`)
  .join("\n")}
<Fact name="a file that mocks ${name}">
  <Setup><button className={hide()} /></Setup>
  <ExpectedOutput role="button" />
  <Run>{() => {
    expect(found).toEqual(${JSON.stringify(Object.fromEntries(pick(2)))});
    const answers = [who(), answer(), new Client().get(), typeof format("")];
    expect(answers.map((each) => each ?? null)).toEqual(${JSON.stringify(answers)});
    expect([polyfilled, heard(), import.meta.env.SSR, matchMedia()]).toEqual([true, true, false, "mine"]);
  }}</Run>
</Fact>;`;

const PLAIN = (name) => `import { expect, test } from "vitest";
import { marks } from "marks";
const Fact = () => null;
test("${name}", () => {
  expect([marks, typeof polyfilled, (<Fact />).type]).toEqual([[], "undefined", Fact]);
  marks.push("plain");
});`;

export const WARM_FILES = {
  ...COUNTED,
  ...dependency("marks", "export const marks = [];"),
  // As libraries do, it patches the page once: when it loads, or when it is first used.
  ...dependency(
    "polyfill",
    `globalThis.polyfilled = true;
let sheet;
export function hide() {
  if (!sheet) {
    sheet = document.head.appendChild(document.createElement("style"));
    sheet.textContent = ".hidden { display: none }";
    document.addEventListener("hear", (event) => event.preventDefault());
  }
  return "hidden";
}
export const heard = () => !document.dispatchEvent(new Event("hear", { cancelable: true }));`,
  ),
  "src/set-up.ts": `import { seen } from "./store";
seen.push("set-up");
if (typeof window !== "undefined") Object.defineProperty(window, "matchMedia", { value: () => "mine" });`,
  "src/store.ts": "export const seen = [];",
  "src/who.ts": 'export const who = () => "real";',
  ...Object.fromEntries(
    Object.entries(MOCKS).map(([name, row], n) => [`src/fact-${n}.test.tsx`, dirtying(name, row)]),
  ),
  "src/throws.test.tsx": `${dirtying("and throws", MOCKS.factories)}\nthrow new Error("On purpose");`,
  "src/plain-1.test.tsx": PLAIN("a plain file"),
  "src/plain-2.test.tsx": PLAIN("another plain file"),
};

export const WARM_TEST_OPTIONS =
  '{ setupFiles: "src/set-up.ts", maxWorkers: 1, minWorkers: 1, testTimeout: 60000 }';

/** Runs the project of `WARM_FILES`, whose fact files must share one worker. */
export async function expectFilesApart(project, args) {
  project.write("loads.txt", "");
  const { output, statuses, failures } = await project.run(args);
  expect(Object.values(failures).filter(Boolean), output).toEqual([]);
  expect(Object.values(statuses), output).toEqual(
    Array(Object.keys(MOCKS).length + 2).fill("passed"),
  );
  expect(output).toMatch(/Failed Suites 1 [^]*On purpose/);
  expect(output).not.toMatch(/Unhandled|vitest-facts:/);
  expect(project.read("loads.txt")).toBe("x");
}

/** Runs three fact files, each of which spoils its worker. */
export async function expectWorkersReplaced(project, args = []) {
  const define = 'import "counted"; customElements.define("my-tag", class extends HTMLElement {});';
  for (const n of [1, 2, 3]) project.write(`spoil/${n}.test.tsx`, factFile(`defines ${n}`, define));
  project.write("loads.txt", "");
  const { output, status, tests } = await project.run(["spoil/", ...args]);
  expect([status, tests.length], output).toEqual([0, 3]);
  expect(project.read("loads.txt")).toBe("xxx");
  expect(output).toMatch(
    /A warm worker was replaced after spoil\/\d.test.tsx and 1 more, which defined a custom element\./,
  );
}
