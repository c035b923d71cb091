import type { Plugin } from "vite";
import { CompileError } from "../compiler/compile-error.ts";
import type { Compiled } from "../compiler/compile.ts";
import type { Framework } from "../compiler/framework.ts";
import { mayHoldFacts, mayImportRender } from "../compiler/precheck.ts";
import type { Settings } from "../runtime/shared/settings.ts";
import { detectFramework } from "./detect-framework.ts";
import { DOM_QUERY, domModule, plainlyNeedsDom } from "./dom-first.ts";
import { fileFilter } from "./fact-files.ts";
import type { Options } from "./options.ts";
import { readSource } from "./read-source.ts";
import { idOf } from "./file-id.ts";
import { servesTests } from "./vitest-internals.ts";

const SCRIPT = /\.[cm]?[jt]sx?$/;
const ASSET_QUERY = /[?&](?:raw|url)\b/;

interface Project {
  isFactFile(file: string): boolean;
  isOwnFile(file: string): boolean;
  framework(): Framework | undefined;
  settings: Settings;
}

/** Compiles fact files, and readies the modules that use `render()`. */
export function transform({
  include,
  exclude,
  framework,
  warm: _warm,
  ...settings
}: Options): Plugin {
  /** Set only under Vitest. */
  let project: Project | undefined;
  return {
    name: "vitest-facts:transform",
    apply: "serve",
    enforce: "pre",

    configResolved(config) {
      if (!servesTests(config)) return;
      let detected = framework;
      project = {
        isFactFile: fileFilter({ include, exclude }, config.root),
        isOwnFile: fileFilter({ include: SCRIPT, exclude }, config.root),
        framework: () => (detected ??= detectFramework(config)),
        settings,
      };
    },

    transform: {
      // Ahead of the frameworks' plugins, wherever they stand in the list.
      order: "pre",
      async handler(code, id) {
        if (!project || ASSET_QUERY.test(id)) return null;
        const filename = id.replace(/\?.*/, "");
        if (id.includes(DOM_QUERY)) {
          const isSure = project.isFactFile(filename) && plainlyNeedsDom(code);
          const needsDom = isSure || Boolean(await compileFile(project, code, filename));
          return { code: domModule(needsDom), map: { mappings: "" } };
        }
        const compiled = await compileFile(project, code, filename);
        return compiled && { code: compiled.code, map: compiled.map };
      },
    },
  };
}

async function compileFile(
  project: Project,
  code: string,
  filename: string,
): Promise<Compiled | null> {
  const isFactFile = project.isFactFile(filename);
  if (!isFactFile && !(mayImportRender(code) && project.isOwnFile(filename))) return null;
  try {
    const source = await readSource(code, filename);
    if (!mayHoldFacts(source)) return null;
    const { compileModule } = await import("../compiler/compile.ts");
    const fileId = idOf(filename, source);
    const options = {
      filename,
      framework: project.framework(),
      settings: project.settings,
      fileId,
    };
    return compileModule(source, options, { isFactFile });
  } catch (error) {
    throw error instanceof CompileError ? forVite(error) : error;
  }
}

/**
 * Points editors at the first error. The compiler's own stack would only distract, and for a `loc`
 * Vite would print the frame that the message already has.
 */
function forVite({ name, message, diagnostics: [first] }: CompileError): Error {
  const { file, line, column } = first;
  return Object.assign(new Error(message), {
    name,
    id: file,
    stack: `${name}: ${message}\n    at ${file}:${line}:${column}`,
  });
}
