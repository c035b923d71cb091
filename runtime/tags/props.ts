import type { ByRoleMatcher, Screen } from "@testing-library/dom";
import type { UserEvent } from "@testing-library/user-event";
import type { vi } from "vitest";
import type { Service } from "../doubles/provide.ts";
import type { Stub } from "../doubles/stub.ts";
import type { Component } from "../frameworks/types.ts";
import type { State } from "../state/state.ts";

/** What surrounds a Setup. A `<Fact>` inherits these from each `<Facts>` around it. */
export interface ContextProps {
  /** A component around the Setup, such as your providers. Those of enclosing groups go outside it. */
  wrapper?: Component;
  /** Context values, each made by `provide(context, value)`. The innermost wins. */
  services?: readonly Service[];
  /** Gives a value when project code reads a context that nobody provides and that has no default. */
  fallback?: (context: unknown) => unknown;
  /** Components to replace or watch, each made by `stub()` or `spy()`. */
  stubs?: readonly Stub<unknown>[];
  /** Runs on Vitest's fake timers: `true`, or the options of `vi.useFakeTimers()`. */
  fakeTimers?: boolean | Parameters<typeof vi.useFakeTimers>[0];
  /** The page's location, such as `"/orders/7?tab=lines"`. */
  url?: string;
}

export interface FactsProps extends ContextProps {
  /** The title of the `describe`. By default, the name of the file. */
  name?: string;
  /** Skips every fact in the group. */
  skip?: boolean;
  /** Runs only this group. */
  only?: boolean;
  /** Facts, nested groups, and expressions that make facts. */
  children?: unknown;
}

export interface FactProps extends ContextProps {
  /** The title of the test. By default, the name of the component in the Setup. */
  name?: string;
  /** Skips this fact. */
  skip?: boolean;
  /** Runs only this fact. */
  only?: boolean;
  /** Lists the fact as still to be written. It needs no Setup. */
  todo?: boolean;
  /** Expects the fact to fail, as `test.fails` does. */
  fails?: boolean;
  /** Vitest's time limit for the whole fact, in milliseconds. */
  timeout?: number;
  /** How often to run the fact again when it fails. */
  retry?: number;
  /** One Setup and the steps, which run from top to bottom. */
  children?: unknown;
}

export interface SetupProps {
  /** What is rendered. It is evaluated when the test runs, and again when a `state()` changes. */
  children?: unknown;
}

/** Finds elements as Testing Library does, in the page, its portals and its open shadow roots. */
export interface Locator {
  /** The ARIA role, implicit or explicit, of an element that is not hidden. */
  role?: ByRoleMatcher;
  /** With `role`: the accessible name. A string must match whole. */
  name?: string | RegExp;
  /** The label: through `for`, wrapping, `aria-label` or `aria-labelledby`. */
  label?: string | RegExp;
  /** The element's own text. A string must match whole. */
  text?: string | RegExp;
  /** The `placeholder` attribute. */
  placeholder?: string | RegExp;
  /** The `data-testid` attribute, or the one that the plugin's `testIdAttribute` names. */
  testId?: string | RegExp;
  /** A CSS selector. */
  selector?: string;
  /** Searches only inside the elements that match this CSS selector. */
  within?: string;
  /** Takes one of several matches, counting from 0. */
  nth?: number;
}

export interface ExpectedOutputProps extends Locator {
  /** The expected markup as an HTML string, instead of children. */
  html?: string;
  /** Compares the first commit, before effects changed it. */
  firstRender?: boolean;
  /** The expected markup. No children means that nothing is there. */
  children?: unknown;
}

export interface ClickProps extends Locator {
  /** Double-clicks. */
  double?: boolean;
}

export interface FillProps extends Locator {
  /** The text to type. Braces and brackets are typed like any other character. */
  value: string | number;
}

export interface PressProps extends Locator {
  /** Key names between spaces: `"Enter"`, `"Space"`, `"Shift+Tab"`, `"ArrowDown ArrowDown Enter"`. */
  keys: string;
}

export interface ChooseProps extends Locator {
  /** The label or value of the option. Several make the whole selection of a multiple select. */
  option: string | readonly string[];
}

export interface UploadProps extends Locator {
  /** The file or files that the user picks. */
  files: File | readonly File[];
}

export interface UpdateProps<T> {
  /** A `state()`, or a view of one from `at()`. */
  state: State<T>;
  /** Its next value. */
  to: NoInfer<T>;
}

export interface AdvanceTimeProps {
  /** How many milliseconds pass. */
  ms: number;
}

/** What `<Run>`, `<WaitFor>` and `render()` give your code. */
export interface Tools {
  /** Testing Library's queries, on the whole page. */
  screen: Omit<Screen, "logTestingPlaygroundURL">;
  /** A user-event session, shared with the steps. Each call flushes the updates that it causes. */
  user: UserEvent;
  /** The element that holds the Setup. */
  container: HTMLElement;
  /** The requests made so far, in a fact that has a `<Respond>`. */
  requests: readonly Request[];
}

export interface RunProps {
  /** Your code. It may be async. It is optional only because Vue's JSX does not count children. */
  children?: (tools: Tools) => unknown;
}

export interface ExpectedErrorProps {
  /** A part of the error's message, or a pattern for it. */
  message?: string | RegExp;
}

export interface ExpectedAccessibleProps {
  /** The ids of the only axe rules to run, or rules to turn on and off: `{ "image-alt": false }`. */
  rules?: readonly string[] | Readonly<Record<string, boolean | { enabled: boolean }>>;
}

export interface RespondProps {
  /** Answers GET requests for this path or URL. `:name` matches one segment, and `*` the rest. */
  get?: string;
  /** Answers POST requests for this path or URL. */
  post?: string;
  /** Answers PUT requests for this path or URL. */
  put?: string;
  /** Answers PATCH requests for this path or URL. */
  patch?: string;
  /** Answers DELETE requests for this path or URL. */
  delete?: string;
  /** A body to send as JSON. */
  json?: unknown;
  /** A body to send as plain text. */
  text?: string;
  /** The status code: 200 by default. */
  status?: number;
  /** Response headers. */
  headers?: HeadersInit;
  /** Fails the request as a lost connection would. */
  networkError?: boolean;
  /** Makes the response from the request and the parameters of the path. */
  children?: (request: Request, params: Record<string, string>) => Response | Promise<Response>;
}
