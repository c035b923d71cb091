import fs from "node:fs";
import { expect, test } from "vitest";
import { config } from "../support/project.ts";
import { LOCAL, projectWith } from "../support/recording-project.ts";

/** Two facts, without and with what they should get. */
function facts(recorded: boolean): string {
  const fact = (text: string): string => {
    const block = `\t<ExpectedOutput>\n\t\t<p>${text}</p>\n\t</ExpectedOutput>\n`;
    return `<Fact name="😀 ${text}">\n\t<Setup><p>${text}</p></Setup>\n${recorded ? block : ""}</Fact>;\n`;
  };
  return `// 𝒳\n${fact("é")}\n${fact("😀")}`;
}

const utf16 = (text: string): Buffer => Buffer.from(`\uFEFF${text}`, "utf16le");
const FORMS: Record<string, (text: string) => Buffer> = {
  plain: (text) => Buffer.from(text),
  crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  mixed: (text) =>
    Buffer.from(text.replace(/^[^]*?\n\n/, (first) => first.replaceAll("\n", "\r\n"))),
  bom: (text) => Buffer.from(`\uFEFF${text}`),
  "utf-16le": utf16,
  "utf-16be": (text) => utf16(text).swap16(),
  "с пробелом/名": (text) => Buffer.from(text),
};

test("each file keeps its encoding, line ends, mode and links, in two projects at once", async () => {
  const files = Object.entries(FORMS).map(([name, encode]) => [
    `${name}.test.tsx`,
    encode(facts(false)),
  ]);
  const projects = `{ exclude: ["real/**"], projects: ["a", "b"].map((name) => ({ extends: true, test: { name } })) }`;
  const project = projectWith({
    ...Object.fromEntries(files),
    "real/linked.test.tsx": facts(false),
    "vite.config.ts": config({ test: projects }),
  });
  fs.symlinkSync("real/linked.test.tsx", project.path("link.test.tsx"));
  fs.chmodSync(project.path("plain.test.tsx"), 0o750);

  const { status, output } = await project.run(["--no-isolate"], LOCAL);
  expect(status, output).toBe(0);
  for (const [name, encode] of Object.entries(FORMS)) {
    expect(fs.readFileSync(project.path(`${name}.test.tsx`)), name).toEqual(encode(facts(true)));
  }
  expect(fs.statSync(project.path("plain.test.tsx")).mode & 0o777).toBe(0o750);
  expect(fs.lstatSync(project.path("link.test.tsx")).isSymbolicLink()).toBe(true);
  expect(project.read("link.test.tsx")).toBe(facts(true));
});

test("a write that is not safe is refused, and fails the run", async () => {
  const loop = (expectation: string): string => `for (const row of ["a", "b"]) {
  <Fact name={"${expectation ? "update" : "add"} " + row}><Setup><p>{row}</p></Setup>${expectation}</Fact>;
}\n`;
  const loops = loop("") + loop("<ExpectedOutput><p>a</p></ExpectedOutput>");
  const saved = `import fs from "node:fs";
fs.appendFileSync("saved.test.tsx", "// saved\\n");
<Fact name="saved"><Setup><p /></Setup></Fact>;\n`;
  const locked = `<Fact name="locked"><Setup><p /></Setup></Fact>;\n`;
  const project = projectWith({
    "loop.test.tsx": `${loops}<Fact name="beside"><Setup><hr /></Setup></Fact>;\n`,
    "saved.test.tsx": saved,
    "locked.test.tsx": locked,
  });
  fs.chmodSync(project.path("locked.test.tsx"), 0o444);

  const { status, statuses, failures, output } = await project.run(["-u"], LOCAL);
  expect(status).toBe(1);
  expect(output).toMatch(/Tests +5 failed \| 2 passed/);
  expect(failures["add a"]).toContain("the outputs differ");
  expect(failures["update b"]).toContain("the outputs differ");
  expect(failures.saved).toContain("it was saved since");
  expect(failures.locked).toContain("read-only");
  expect(statuses.beside).toBe("passed");
  expect(project.read("loop.test.tsx")).toContain(loops);
  expect(project.read("loop.test.tsx").match(/<hr \/>/g)).toHaveLength(2);
  expect(project.read("saved.test.tsx")).toBe(`${saved}// saved\n`);
  expect(project.read("locked.test.tsx")).toBe(locked);
});

test("a loop is written only if each of its rows ran", async () => {
  const source = `for (const row of ["a", "b"]) {
  <Fact name={"add " + row}><Setup><p>{row}</p></Setup></Fact>;
  <Fact name={"update " + row}><Setup><p>{row}</p></Setup><ExpectedOutput /></Fact>;
  <Fact name={"both " + row}><Setup><hr /></Setup></Fact>;
  <Fact name={"both, late " + row}><Setup><p>{row}</p></Setup><Click text="a" /><ExpectedOutput /></Fact>;
}\n`;
  const project = projectWith({ "a.test.tsx": source });
  const { status, failures } = await project.run(["-u", "-t", " a$|both"], LOCAL);
  expect(status).toBe(1);
  for (const title of ["add a", "update a", "both, late a"]) {
    expect(failures[title]).toContain("not all of them ran");
  }
  expect(project.read("a.test.tsx").match(/(?<=<ExpectedOutput>\s*)<\w+/g)).toEqual(["<hr"]);
});

test("a process that dies while it writes leaves the file whole", async () => {
  const dieWhileWriting = `import fs from "node:fs";
const { writeFileSync } = fs;
fs.writeFileSync = (file, content, options) => {
  if (!Buffer.from(content).includes("<ExpectedOutput>")) return writeFileSync(file, content, options);
  writeFileSync(file, content.slice(0, 20), options);
  process.kill(process.pid, "SIGKILL");
};\n`;
  const project = projectWith({
    "a.test.tsx": facts(false),
    "vite.config.ts": dieWhileWriting + config(),
  });
  expect((await project.run(["--pool=threads"], LOCAL)).status).toBeNull();
  expect(project.read("a.test.tsx")).toBe(facts(false));
});
