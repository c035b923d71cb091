// The DOM's corrections stay from one fact to the next only where nothing can tell.
import { expect, test } from "vitest";
import { BY_NAME, config, createProject } from "../support/project.ts";

/** A file with one fact for each piece of code. `native` is the DOM's own `getComputedStyle`. */
const file = (codes, rest = "") => `import { afterEach, describe, expect, test, vi } from "vitest";
import { Fact, Facts, Run, Setup } from "vitest-facts";
const native = getComputedStyle;
let first;
<Facts name="group">
${codes.map((code, n) => `<Fact name="${n}"><Setup><p popover="auto" /><dialog /></Setup><Run>{() => { ${code} }}</Run></Fact>`).join("\n")}
</Facts>;
${rest}`;

const NOTE = "first = getComputedStyle; expect(first).not.toBe(native);";
const KEPT = "expect(getComputedStyle).toBe(first);";
const RENEWED = "expect([first, native]).not.toContain(getComputedStyle);";
const IS_NATIVE = "() => expect(getComputedStyle).toBe(native)";

const renewedAfter = (deed, check = "") => file([NOTE + deed, RENEWED + check]);

const FILES = {
  "only facts": file([NOTE, KEPT, KEPT]),
  "a declared global": file([NOTE, `${KEPT} expect(visualViewport).toBeUndefined();`]),
  "a hook": file([NOTE, RENEWED], `afterEach(${IS_NATIVE});`),
  "a hook further in": file(
    [NOTE, RENEWED],
    `describe("a", () => { afterEach(() => {}); <Fact todo />; });`,
  ),
  "a plain test": file([NOTE, RENEWED], `test("plain", ${IS_NATIVE});`),
  "a deleted shim": renewedAfter(
    "delete document.elementsFromPoint;",
    "document.elementsFromPoint();",
  ),
  "a deleted member of the DOM": renewedAfter(
    "Range.prototype.getClientRects = undefined;",
    "new Range().getClientRects();",
  ),
  "a spy on a correction": renewedAfter('vi.spyOn(HTMLElement.prototype, "focus");'),
  "an open popover": renewedAfter('document.querySelector("p").showPopover();'),
  "an open dialog": renewedAfter('document.querySelector("dialog").showModal();'),
  "an animation": renewedAfter(
    'document.querySelector("p").addEventListener("animationend", () => {});',
  ),
};

test.for(["node", "jsdom"])("corrections are kept or made again in %s", async (environment) => {
  const files = Object.entries(FILES).map(([name, text]) => [`${name}.test.tsx`, text]);
  const project = createProject({
    "vite.config.ts": config({ test: `{ environment: "${environment}" }` }),
    ...Object.fromEntries(files),
  });
  const { status, output } = await project.run();
  expect(status, output).toBe(0);
});

test("they leave with their file", async () => {
  const check = `import { expect, test } from "vitest";
    test("plain", () => expect(typeof ResizeObserver).toBe("undefined"));`;
  const options = `{ environment: "jsdom", isolate: false, maxWorkers: 1, sequence: { sequencer: ${BY_NAME} } }`;
  const project = createProject({
    "vite.config.ts": config({ test: options }),
    "a.test.tsx": file([NOTE, `${KEPT} new ResizeObserver(() => {});`]),
    "b.test.ts": check,
  });
  const { status, output, tests } = await project.run();
  expect([status, tests.length], output).toEqual([0, 3]);
});
