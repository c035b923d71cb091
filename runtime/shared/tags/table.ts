/** The props that say how an element is found. A locator has exactly one of them. */
export const LOCATOR_KINDS = [
  "role",
  "label",
  "text",
  "placeholder",
  "testId",
  "selector",
] as const;

/** The props that narrow a locator. */
export const LOCATOR_FILTERS = ["name", "within", "nth"] as const;

export const LOCATOR_PROPS = [...LOCATOR_KINDS, ...LOCATOR_FILTERS] as const;

const CONTEXT_PROPS = ["wrapper", "services", "fallback", "stubs", "fakeTimers", "url"] as const;

export const HTTP_METHODS = ["get", "post", "put", "patch", "delete", "head", "options"] as const;

export interface TagRule {
  /** Decides where the tag may stand: a double anywhere in a fact, an action or check after the Setup. */
  kind: "group" | "fact" | "setup" | "double" | "action" | "check";
  /** The tag's props, apart from those of a locator. */
  props?: readonly string[];
  /** Sets of props of which one must be given. */
  needs?: readonly (readonly string[])[];
  /** Sets of props of which at most one may be given. `children` counts as a prop. */
  exclusive?: readonly (readonly string[])[];
  /** Optional props without which the step accepts more, as it does without a part of its locator. */
  narrows?: readonly string[];
  locator?: "required" | "optional";
  /** Framework JSX, expected markup, or one function. Steps without this take no children. */
  children?: "content" | "markup" | "function";
  /** Some props are read when the fact starts, so each prop must be evaluated on its own. */
  readEarly?: true;
}

const rules = {
  Facts: { kind: "group", props: ["name", "skip", "only", ...CONTEXT_PROPS] },
  Fact: {
    kind: "fact",
    props: ["name", "skip", "only", "todo", "fails", "timeout", "retry", ...CONTEXT_PROPS],
  },
  Setup: { kind: "setup", children: "content" },
  Respond: {
    kind: "double",
    props: [...HTTP_METHODS, "json", "text", "status", "headers", "networkError"],
    needs: [HTTP_METHODS],
    exclusive: [
      HTTP_METHODS,
      ["json", "text", "networkError", "children"],
      ["status", "children"],
      ["headers", "children"],
    ],
    children: "function",
    readEarly: true,
  },
  Click: { kind: "action", locator: "required", props: ["double"] },
  Hover: { kind: "action", locator: "required" },
  Focus: { kind: "action", locator: "required" },
  Fill: { kind: "action", locator: "required", props: ["value"], needs: [["value"]] },
  Press: { kind: "action", locator: "optional", props: ["keys"], needs: [["keys"]] },
  Choose: { kind: "action", locator: "required", props: ["option"], needs: [["option"]] },
  Upload: { kind: "action", locator: "required", props: ["files"], needs: [["files"]] },
  Update: { kind: "action", props: ["state", "to"], needs: [["state"], ["to"]] },
  AdvanceTime: { kind: "action", props: ["ms"], needs: [["ms"]] },
  Unmount: { kind: "action" },
  Run: { kind: "check", children: "function", needs: [["children"]] },
  WaitFor: { kind: "check", children: "function", needs: [["children"]] },
  ExpectedOutput: {
    kind: "check",
    locator: "optional",
    props: ["html", "firstRender", "outline", "timeout"],
    exclusive: [["html", "children"]],
    children: "markup",
    readEarly: true,
  },
  ExpectedFocus: { kind: "check", locator: "required" },
  ExpectedError: { kind: "check", props: ["message"], narrows: ["message"] },
  ExpectedAccessible: { kind: "check", props: ["rules"] },
} satisfies Record<string, TagRule>;

export type TagName = keyof typeof rules;
export type StepTag = Exclude<TagName, "Fact" | "Facts">;

/** Each tag's props and placement. The compiler and the runtime both hold tags to it. */
export const TAGS: Record<TagName, TagRule> = rules;

export function isTagName(name: string): name is TagName {
  return Object.hasOwn(TAGS, name);
}
