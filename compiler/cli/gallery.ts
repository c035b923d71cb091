import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {
  GALLERY_PREAMBLE,
  GALLERY_VARIABLE,
  type GalleryRequest,
} from "../../runtime/shared/gallery.ts";
import { readArguments, UsageError } from "./arguments.ts";
import { exitCodeOf, spawnVitest } from "./project-vitest.ts";

export const HELP = `Usage: vitest-facts gallery [filters...] [options]

Runs the facts once, and writes a page that shows what each looked like after each step.
Filters and other options, such as -t and --project, go to "vitest run".

Options:
  -o, --out-dir <folder>  Write index.html there. The default is facts-gallery.
      --css <file>        A style sheet for every page, such as the app's global one.
                          Repeat the option for more.
  -h, --help              Show this text.

The exit code is Vitest's. It is 1 if no gallery was written, and 2 if the command line is wrong.
`;

const OPTIONS = {
  "out-dir": { type: "string", short: "o", default: "facts-gallery" },
  css: { type: "string", multiple: true },
} as const;

/** With the usual misspellings, which get a better answer here than from Vitest. */
const OWN_OPTION = /^(?:--out(?:-?[dD]ir)?|--css|-o)(=|$)/;

/** Vitest's options that would write to source files, or keep the run from ending. */
const REFUSED_OPTION = /^(?:-u|--update|-w|--watch|--ui)(?==|$)/;

export async function run(args: string[]): Promise<number> {
  const { own, forVitest } = splitArguments(args);
  const { "out-dir": outDir, css = [] } = readArguments(own, OPTIONS).values;
  if (outDir === "") throw new UsageError("--out-dir needs a folder.");
  const missing = css.find((file) => !fs.existsSync(file) || !fs.statSync(file).isFile());
  if (missing !== undefined) throw new UsageError(`--css needs a file, and "${missing}" is none.`);
  const target = path.join(outDir, "index.html");
  checkTarget(target);

  const drafts = fs.mkdtempSync(path.join(os.tmpdir(), "vitest-facts-gallery-"));
  const request: GalleryRequest = {
    file: path.join(drafts, "index.html"),
    css: css.map((file) => path.resolve(file)),
  };
  try {
    const env = { ...process.env, [GALLERY_VARIABLE]: JSON.stringify(request) };
    const status = await exitCodeOf(spawnVitest(["run", ...forVitest], { env }));
    if (fs.existsSync(request.file)) return save(request.file, target) ? status : status || 1;
    const hint = status === 0 ? " Check that tests ran, and that the config has facts()." : "";
    console.error(`vitest-facts: No gallery was written.${hint}`);
    return status || 1;
  } finally {
    fs.rmSync(drafts, { recursive: true, force: true });
  }
}

function splitArguments(args: string[]): { own: string[]; forVitest: string[] } {
  const own: string[] = [];
  const forVitest: string[] = [];
  const rest = args.filter((arg) => arg !== "--");
  for (let arg; (arg = rest.shift()) !== undefined;) {
    const refused = REFUSED_OPTION.exec(arg)?.[0];
    if (refused) {
      throw new UsageError(
        `A gallery run ends by itself and changes no file, so it takes no ${refused}.`,
      );
    }
    const match = OWN_OPTION.exec(arg);
    if (match) own.push(arg, ...rest.splice(0, match[1] ? 0 : 1));
    else forVitest.push(arg);
  }
  return { own, forVitest };
}

function checkTarget(target: string): void {
  const refuse = (reason: string): never => {
    throw new UsageError(`${reason} Choose another --out-dir.`);
  };
  let isGallery: boolean;
  try {
    isGallery = fs.lstatSync(target).isFile() && startOf(target) === GALLERY_PREAMBLE;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return;
    return refuse(code === "ENOTDIR" ? `${path.dirname(target)} is not a folder.` : `${message}.`);
  }
  if (!isGallery) refuse(`${target} exists and is not a gallery.`);
}

function startOf(file: string): string {
  return fs.readFileSync(file).toString("utf8", 0, GALLERY_PREAMBLE.length);
}

function save(draft: string, target: string): boolean {
  try {
    // Again, because the run took a while.
    checkTarget(target);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.copyFileSync(draft, target);
    console.log(`The gallery is in ${target}`);
    return true;
  } catch (error) {
    console.error(`vitest-facts: The gallery cannot be written. ${(error as Error).message}`);
    return false;
  }
}
