// Each test file starts in a fresh process, where compiling the same libraries again takes longer
// than most facts do. V8's bytecode for them is kept in node_modules/.cache/vitest-facts.
import type { Script } from "node:vm";

type Compile = (
  this: NodeJS.Module,
  source: string,
  filename: string,
  ...rest: unknown[]
) => unknown;

/** Reading a cache does not pay for a smaller module. */
const MIN_SOURCE_LENGTH = 20_000;

/** Twice what a CRC-32 needs, so that the bytecode stays aligned and V8 need not copy it. */
const CHECKSUM_LENGTH = 8;

/** Not imports, so that a browser can load this module. */
const builtin = (globalThis as { process?: Partial<NodeJS.Process> }).process?.getBuiltinModule;

/** The scripts that were compiled from source, by the file that their bytecode goes to. */
const unsaved = new Map<string, Script>();

/**
 * `require()` from the module at `from`, with cached bytecode. It gives `undefined` where that is
 * not how the tests' modules load: in a browser, and in the contexts of Vitest's vm pools.
 */
export function requireCached<T>(specifier: string, from: string): T | undefined {
  if (!builtin || !from.startsWith("file:")) return undefined;
  if (builtin("node:vm").runInThisContext("Object") !== Object) return undefined;

  const Module = builtin("node:module");
  const prototype = Module.prototype as unknown as { _compile: Compile };
  const { _compile } = prototype;
  const folder = /^.*?[\\/]node_modules[\\/]/.exec(builtin("node:url").fileURLToPath(from))?.[0];

  prototype._compile = function (source, filename, ...rest) {
    if (!folder || source.length < MIN_SOURCE_LENGTH) {
      return _compile.call(this, source, filename, ...rest);
    }
    const run = compileCached(source, filename, `${folder}.cache/vitest-facts`);
    const require = Module.createRequire(filename);
    return run.call(this.exports, this.exports, require, this, filename, this.path);
  };
  try {
    return Module.createRequire(from)(specifier) as T;
  } finally {
    prototype._compile = _compile;
  }
}

function compileCached(
  source: string,
  filename: string,
  folder: string,
): (...args: unknown[]) => unknown {
  const { Script } = builtin!("node:vm");
  // V8 itself checks only the length of the source.
  const checksum = checksumOf(source).toString("hex", 0, 4);
  const name = builtin!("node:path").basename(filename);
  const file = `${folder}/${name}-${checksum}-${process.version}-${process.arch}`;

  const cachedData = ignoringErrors(() => readBytecode(file));
  const wrapped = `(function (exports, require, module, __filename, __dirname) {\n${source}\n})`;
  const script = new Script(wrapped, { filename, cachedData, lineOffset: -1 });
  if (!cachedData || script.cachedDataRejected) unsaved.set(file, script);
  return script.runInThisContext() as (...args: unknown[]) => unknown;
}

/** A file starts with the checksum of the rest, because V8 crashes on bytecode that is damaged. */
function readBytecode(file: string): Buffer | undefined {
  const bytes = builtin!("node:fs").readFileSync(file);
  const bytecode = bytes.subarray(CHECKSUM_LENGTH);
  return checksumOf(bytecode).equals(bytes.subarray(0, CHECKSUM_LENGTH)) ? bytecode : undefined;
}

function checksumOf(data: string | Buffer): Buffer {
  const checksum = Buffer.alloc(CHECKSUM_LENGTH);
  checksum.writeUInt32BE(builtin!("node:zlib").crc32(data));
  return checksum;
}

/** Called after the tests, when the bytecode also holds the functions that they made V8 compile. */
export function saveCodeCache(): void {
  for (const [file, script] of unsaved) {
    const fs = builtin!("node:fs");
    const draft = `${file}.${process.pid}-${builtin!("node:worker_threads").threadId}`;
    ignoringErrors(() => {
      fs.mkdirSync(builtin!("node:path").dirname(file), { recursive: true });
      const bytecode = script.createCachedData();
      fs.writeFileSync(draft, Buffer.concat([checksumOf(bytecode), bytecode]));
      fs.renameSync(draft, file);
    });
  }
  unsaved.clear();
}

/** Without a cache, or a place to write one, everything works all the same. */
function ignoringErrors<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
