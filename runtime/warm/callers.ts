import { patch } from "../patch.ts";

/** Sees a call after it was made. `caller` is the file that made it. */
type Observer = (call: { caller: string; self: unknown; args: unknown[]; result: unknown }) => void;

/** Enough to get past the proxies and spies that may stand in front of a function. */
const FRAMES = 8;

const SPIES = /[\\/](?:@vitest[\\/]spy|tinyspy|vitest)[\\/]dist[\\/]/;

/** The URL of the folder that holds the runtime: dist/ once it is built, and runtime/ before. */
const RUNTIME = import.meta.url.replace(/(?:runtime\/)?warm\/index\.js$|warm\/callers\.ts$/, "");

/** Tells `observe` of the calls of a method that `matters` picks, for the rest of the worker's life. */
export function observeCalls(
  target: object,
  key: string,
  observe: Observer,
  matters: (self: unknown, args: unknown[]) => boolean = () => true,
): void {
  const method: unknown = Reflect.get(target, key);
  if (typeof method !== "function") return;
  let owner = target;
  while (!Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner) as object;
  const observed = new Proxy(method, {
    apply(native, self, args: unknown[]) {
      const result: unknown = Reflect.apply(native, self, args);
      if (matters(self, args)) observe({ caller: callingFile(), self, args, result });
      return result;
    },
  });
  patch(owner, key, observed);
}

function callingFile(): string {
  // Not through `patch()`: this runs for every timer, and assigning is far quicker.
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_error, frames) => frames;
  Error.stackTraceLimit = FRAMES;
  const frames = new Error().stack as unknown as NodeJS.CallSite[];
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return frames.map((frame) => frame.getFileName() ?? "").find(isCaller) ?? "";
}

/** Node names an ES module by its URL, and Vite by its path. Our scripts are bundled libraries. */
function isCaller(file: string): boolean {
  const isOurs = [file, `file://${file}`].some((url) => url.startsWith(RUNTIME));
  return file !== "" && (!isOurs || file.endsWith(".cjs")) && !SPIES.test(file);
}
