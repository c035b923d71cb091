import { KINDS, type LocatorKind } from "./locator-kinds.ts";

/** The props that say how an element is found. A locator has exactly one of them. */
export const LOCATOR_KINDS = Object.keys(KINDS) as LocatorKind[];

/** The props that narrow a locator. */
export const LOCATOR_FILTERS = ["name", "level", "within", "nth"] as const;

export const LOCATOR_PROPS = [...LOCATOR_KINDS, ...LOCATOR_FILTERS] as const;

const CONTEXT_PROPS = ["wrapper", "services", "fallback", "stubs", "fakeTimers", "url"] as const;

export const HTTP_METHODS = ["get", "post", "put", "patch", "delete", "head", "options"] as const;

/** The states that `<ExpectedElement>` can ask about. */
export const ELEMENT_STATES = [
  "disabled",
  "checked",
  "selected",
  "expanded",
  "pressed",
  "required",
  "invalid",
  "readOnly",
  "current",
  "busy",
] as const;

/** What `<ExpectedElement>` can say of each match, apart from its text and its attribute props. */
const ELEMENT_PROPS = [
  "hidden",
  ...ELEMENT_STATES,
  "value",
  "description",
  "attributes",
  "className",
  "style",
];

export interface TagRule {
  /** A double may stand anywhere in a fact. An action or a check stands below the Setup. */
  kind: "group" | "fact" | "setup" | "double" | "action" | "check";
  /** The tag's props, apart from those of a locator. */
  props?: readonly string[];
  /** Sets of props of which one must be given. */
  needs?: readonly (readonly string[])[];
  /** Sets of props of which at most one may be given. `children` counts as a prop. */
  exclusive?: readonly (readonly string[])[];
  /** A prop that leaves nothing for any other to say, apart from the locator and `timeout`. */
  alone?: string;
  /** Without one of its optional props the step accepts more, so none of them may be undefined. */
  narrows?: true;
  /** The tag also takes `aria-*` and `data-*` props. */
  attributes?: true;
  locator?: "required" | "optional";
  /** Framework JSX, expected markup, text or one function. Steps without this take no children. */
  children?: "content" | "markup" | "text" | "function";
  /** The step may also stand above the Setup, to prepare it. It is no check there. */
  prepares?: true;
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
  Click: { kind: "action", locator: "required", props: ["double", "button", "keys", "timeout"] },
  Hover: { kind: "action", locator: "required", props: ["timeout"] },
  Unhover: { kind: "action" },
  Drag: {
    kind: "action",
    locator: "required",
    props: ["to", "by", "timeout"],
    needs: [["to", "by"]],
  },
  Focus: { kind: "action", locator: "required", props: ["timeout"] },
  Blur: { kind: "action", props: ["timeout"] },
  Fill: { kind: "action", locator: "required", props: ["value", "timeout"], needs: [["value"]] },
  Press: { kind: "action", locator: "optional", props: ["keys", "timeout"], needs: [["keys"]] },
  Choose: {
    kind: "action",
    locator: "required",
    props: ["option", "timeout"],
    needs: [["option"]],
  },
  Upload: { kind: "action", locator: "required", props: ["files", "timeout"], needs: [["files"]] },
  Dispatch: {
    kind: "action",
    locator: "optional",
    props: ["event", "init", "timeout"],
    needs: [["event"]],
  },
  Update: { kind: "action", props: ["state", "to"], needs: [["state"], ["to"]] },
  AdvanceTime: { kind: "action", props: ["ms"], needs: [["ms"]] },
  Unmount: { kind: "action" },
  Run: { kind: "check", children: "function", needs: [["children"]], prepares: true },
  WaitFor: { kind: "check", props: ["timeout"], children: "function", needs: [["children"]] },
  ExpectedOutput: {
    kind: "check",
    locator: "optional",
    props: ["html", "firstRender", "outline", "timeout"],
    exclusive: [["html", "children"]],
    children: "markup",
    readEarly: true,
  },
  ExpectedElement: {
    kind: "check",
    locator: "required",
    props: ["absent", "count", "texts", ...ELEMENT_PROPS, "timeout"],
    exclusive: [
      ["count", "texts"],
      ["texts", "children"],
    ],
    alone: "absent",
    attributes: true,
    children: "text",
    narrows: true,
  },
  ExpectedCall: {
    kind: "check",
    props: ["fn", "times", "args", "calls", "timeout"],
    needs: [["fn"]],
    exclusive: [
      ["calls", "times"],
      ["calls", "args"],
    ],
    narrows: true,
  },
  ExpectedRequest: {
    kind: "check",
    props: [...HTTP_METHODS, "json", "text", "headers", "times", "timeout"],
    needs: [HTTP_METHODS],
    exclusive: [HTTP_METHODS, ["json", "text"]],
    narrows: true,
  },
  ExpectedFocus: { kind: "check", locator: "required", props: ["timeout"] },
  ExpectedError: { kind: "check", props: ["message", "timeout"], narrows: true },
  ExpectedAccessible: { kind: "check", props: ["rules"] },
} satisfies Record<string, TagRule>;

export type TagName = keyof typeof rules;
export type StepTag = Exclude<TagName, "Fact" | "Facts">;

/** Each tag's props and placement. The compiler and the runtime both hold tags to it. */
export const TAGS: Record<TagName, TagRule> = rules;

export function isTagName(name: string): name is TagName {
  return Object.hasOwn(TAGS, name);
}

/** Whether a fact checks anything. One that does not has its output recorded. */
export function hasCheck(steps: readonly { tag: StepTag }[]): boolean {
  const setup = steps.findIndex(({ tag }) => tag === "Setup");
  return steps.slice(setup + 1).some(({ tag }) => TAGS[tag].kind === "check");
}
