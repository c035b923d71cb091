import { undoAll } from "../patch.ts";

const LONG_AGO = "Thu, 01 Jan 1970 00:00:01 GMT";

/** Returns a function that puts the page's storage and cookies back as they are now. */
export function rememberStoredData(): () => void {
  return undoAll([
    rememberStorage("localStorage"),
    rememberStorage("sessionStorage"),
    rememberCookies(),
  ]);
}

function rememberStorage(name: "localStorage" | "sessionStorage"): () => void {
  const storage = storageOf(name);
  if (!storage) return () => {};
  const before = new Map(Object.entries<string>(storage));
  return () => {
    for (const key of Object.keys(storage)) if (!before.has(key)) storage.removeItem(key);
    for (const [key, value] of before) if (storage[key] !== value) storage.setItem(key, value);
  };
}

/** A project's mock of the storage is left to the project, and an opaque origin has no storage. */
function storageOf(name: "localStorage" | "sessionStorage"): Storage | undefined {
  try {
    return window[name] instanceof Storage ? window[name] : undefined;
  } catch {
    return undefined;
  }
}

function rememberCookies(): () => void {
  const before = cookies();
  const startPath = location.pathname;
  return () => {
    // A cookie does not tell its path, and is only removed under the one that it has.
    const paths = ["", ...[startPath, location.pathname].flatMap(pathsAbove)];
    for (const cookie of cookies().filter((each) => !before.includes(each))) {
      for (const path of paths)
        document.cookie = `${cookie}; expires=${LONG_AGO}${path && `; path=${path}`}`;
    }
    for (const cookie of before) {
      if (!cookies().includes(cookie)) document.cookie = `${cookie}; path=/`;
    }
  };
}

/** Lists each cookie as `name=value`. A project's mock of `document.cookie` is left to the project. */
function cookies(): string[] {
  return Object.hasOwn(document, "cookie") ? [] : document.cookie.split("; ").filter(Boolean);
}

function pathsAbove(path: string): string[] {
  return path.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/") || "/");
}
