import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { replaceFile } from "../../../vite-plugin/record/save.ts";

const [OLD, NEW] = [Buffer.from("old"), Buffer.from("new")];
let folder: string;
let file: string;

beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "vitest-facts-"));
  file = path.join(folder, "a.test.tsx");
  fs.writeFileSync(file, OLD);
});

afterEach(() => {
  vi.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

test("keeps the mode, and leaves no other file", async () => {
  fs.chmodSync(file, 0o751);
  expect(await replaceFile(file, OLD, NEW)).toBe(true);
  expect(fs.readFileSync(file)).toEqual(NEW);
  expect(fs.statSync(file).mode & 0o777).toBe(0o751);
  expect(fs.readdirSync(folder)).toEqual(["a.test.tsx"]);
});

test("writes through a link", async () => {
  const link = path.join(folder, "link");
  fs.symlinkSync(file, link);
  await replaceFile(link, OLD, NEW);
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(file)).toEqual(NEW);
});

test("leaves a file that was saved in the meantime", async () => {
  fs.writeFileSync(file, "saved");
  expect(await replaceFile(file, OLD, NEW)).toBe(false);
  expect(fs.readFileSync(file, "utf8")).toBe("saved");
  expect(fs.readdirSync(folder)).toEqual(["a.test.tsx"]);
});

test("leaves the file whole when the disk fills up", async () => {
  const { writeFileSync } = fs;
  vi.spyOn(fs, "writeFileSync").mockImplementation((target) => {
    writeFileSync(target, "n");
    throw new Error("ENOSPC");
  });
  await expect(replaceFile(file, OLD, NEW)).rejects.toThrow("ENOSPC");
  expect(fs.readFileSync(file)).toEqual(OLD);
  expect(fs.readdirSync(folder)).toEqual(["a.test.tsx"]);
});

const locked = (): never => {
  throw Object.assign(new Error("EPERM"), { code: "EPERM" });
};

test("tries again while another program holds the file", async () => {
  vi.spyOn(fs, "renameSync").mockImplementationOnce(locked).mockImplementationOnce(locked);
  expect(await replaceFile(file, OLD, NEW)).toBe(true);
  expect(fs.readFileSync(file)).toEqual(NEW);
});

test("does not write over what that program saved", async () => {
  vi.spyOn(fs, "renameSync").mockImplementationOnce(() => {
    fs.writeFileSync(file, "saved");
    locked();
  });
  expect(await replaceFile(file, OLD, NEW)).toBe(false);
});

test("gives up on a file that stays locked", async () => {
  vi.spyOn(fs, "renameSync").mockImplementation(locked);
  await expect(replaceFile(file, OLD, NEW)).rejects.toThrow("EPERM");
  expect(fs.readdirSync(folder)).toEqual(["a.test.tsx"]);
});
