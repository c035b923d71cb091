import { readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { searchForWorkspaceRoot, type ResolvedConfig } from "vite";
import { ASSET_PREFIX } from "./data.ts";

/** The only kinds of file that markup can bring into the gallery, apart from style sheets. */
const TYPES: Record<string, string> = {
  ".apng": "image/apng",
  ".avif": "image/avif",
  ".bmp": "image/bmp",
  ".gif": "image/gif",
  ".ico": "image/x-icon",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".webp": "image/webp",
  ".otf": "font/otf",
  ".ttf": "font/ttf",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
};

const MAX_MEGABYTES = 5;

/** Looks for what a URL in a page refers to among the files of one project. */
export interface Finder {
  /** What to write for the URL of an image or a font, if the gallery can show it. */
  asset(url: string, base?: string): string | undefined;
  /** The text of a plain CSS file. */
  sheet(url: string): string | undefined;
}

/** The images and fonts that the pages use, each stored once. */
export class LocalFiles {
  readonly assets: string[] = [];
  readonly problems = new Set<string>();
  readonly #tokens = new Map<string, string>();

  finderFor(config: ResolvedConfig): Finder {
    return {
      asset: (url, base) => {
        if (/^\s*data:/i.test(url)) return url;
        const file = locate(config, url, base);
        const token = file && this.#embed(file, config.root);
        return token && token + (/#[\w-]+$/.exec(url)?.[0] ?? "");
      },
      sheet: (url) => {
        const file = locate(config, url);
        return file?.endsWith(".css") ? readFileSync(file, "utf8") : undefined;
      },
    };
  }

  #embed(file: string, root: string): string | undefined {
    const type = TYPES[path.extname(file).toLowerCase()];
    if (!type || this.#tokens.has(file)) return this.#tokens.get(file);
    if (statSync(file).size > MAX_MEGABYTES * 1e6) {
      const name = path.relative(root, file);
      this.problems.add(`${name} is left out, because it is larger than ${MAX_MEGABYTES} MB.`);
      return undefined;
    }
    const index = this.assets.push(`data:${type};base64,${readFileSync(file, "base64")}`) - 1;
    return this.#tokens.set(file, `${ASSET_PREFIX}${index}`).get(file);
  }
}

/** The file that the dev server would send for a URL, if it lies in the project's workspace. */
function locate(config: ResolvedConfig, url: string, base = "/"): string | undefined {
  const { root, publicDir } = config;
  const folders = [publicDir, root].filter(Boolean);
  const allowed = [...folders, searchForWorkspaceRoot(root)].flatMap(realPath);
  const isAllowed = (file: string): boolean =>
    allowed.some((folder) => file.startsWith(folder + path.sep)) && statSync(file).isFile();
  return candidatesFor(url, base, folders).flatMap(realPath).find(isAllowed);
}

function candidatesFor(url: string, base: string, folders: string[]): string[] {
  try {
    // The page of a test is on localhost, and so is what `new URL(…, import.meta.url)` gives there.
    const address = new URL(url, new URL(base, "http://localhost"));
    if (address.protocol === "file:") return [fileURLToPath(address)];
    if (address.hostname !== "localhost") return [];
    const pathname = decodeURIComponent(address.pathname);
    if (pathname.startsWith("/@fs/")) return [pathname.replace(/^\/@fs(\/(?=\w:))?/, "")];
    return folders.map((folder) => path.join(folder, pathname));
  } catch {
    return [];
  }
}

function realPath(file: string): string[] {
  try {
    return [realpathSync(file)];
  } catch {
    return [];
  }
}
