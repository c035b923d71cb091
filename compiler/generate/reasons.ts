// Why a fact is a todo, and what its owner can do about it.
import { stripVTControlCharacters } from "node:util";
import type { Request } from "../../runtime/shared/generate.ts";
import type { Plan } from "./plan/candidates.ts";

import { DRAFT_MARK } from "./source/files.ts";

export interface Reason {
  /** Goes on from the name of the component. */
  cause: string;
  fix: string;
}

const NEEDS_PROVIDER =
  /provider|context|\bwithin\b|\binside\b|inject|\bstore\b|router|QueryClient|pinia|app\.use|Cannot destructure/i;

export const RENDERS_NOTHING: Reason = {
  cause: "renders nothing",
  fix: "Give it the props, the parent or the step that makes it show.",
};

export const HANGS: Reason = {
  cause: "hangs",
  fix: "Look for a loop that never ends with these props.",
};

export const CRASHES: Reason = {
  cause: "ends the process",
  fix: "Look for what exits or uses up the memory, and mock it.",
};

export const VARIES: Reason = {
  cause: "does not repeat",
  fix: "Its output differs between runs. Pin its random numbers, counter, date or time zone, or mark the part that varies with a directive.",
};

export function throws(message: string): Reason {
  if (message.includes("the output still changes")) {
    return { cause: "never comes to rest", fix: "Stop its timers with `fakeTimers`." };
  }
  const fix = NEEDS_PROVIDER.test(message)
    ? "Put it in the parent or provider that it needs. --wrapper gives providers to all components."
    : "Give it the props or providers that it needs.";
  return { cause: `throws: ${firstLine(message)}`, fix };
}

export function failsToLoad(message: string): Reason {
  return {
    cause: `cannot be imported: ${firstLine(message)}`,
    fix: "Make its module load in a test, for example with `vi.mock`.",
  };
}

export function asks({ method, url }: Request): Reason {
  return method === "CONNECT"
    ? { cause: `connects to ${url}`, fix: "A <Respond> cannot answer this, so mock what connects." }
    : { cause: `waits for ${method} ${url}`, fix: "Answer the request with a <Respond>." };
}

export function lacksProps({ component, typeError = "" }: Plan): Reason {
  const prop = [...component.shapes[0]!.values()].find((each) => each.isRequired && !each.sample());
  const cause = prop
    ? `needs a ${prop.name} prop of type ${firstLine(prop.typeText())}`
    : `refuses the sample props: ${firstLine(typeError)}`;
  return { cause, fix: "Write its props by hand." };
}

/** It goes into a file that others read, so it holds no path of this machine. */
function firstLine(message: string): string {
  const [line = ""] = stripVTControlCharacters(message).trim().split(/\r?\n/);
  const text = line
    .replaceAll(`${process.cwd()}/`, "")
    .replaceAll(DRAFT_MARK, ".")
    .replace(/^Error: |__vi\w*import_\d+__\./g, "")
    .replace(/\(0 ?, ([\w.]+)\)/g, "$1");
  return text.length > 140 ? `${text.slice(0, 139)}…` : text;
}
