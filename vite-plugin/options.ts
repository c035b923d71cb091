import { inspect } from "node:util";
import { FRAMEWORKS, isFramework, type Framework } from "../compiler/framework.ts";
import { nearest } from "../runtime/shared/nearest.ts";
import type { Settings } from "../runtime/shared/settings.ts";

type Patterns = string | RegExp | readonly (string | RegExp)[];

/** The options of `facts()`. */
export interface Options extends Settings {
  /** The files that may hold facts. The default is every `*.{test,spec}.{tsx,jsx}`. */
  include?: Patterns;
  /** Files to leave alone. The default is everything in `node_modules`. */
  exclude?: Patterns;
  /** The framework of files without a `@jsxImportSource` comment. By default it is detected. */
  framework?: Framework;
  /**
   * Lets fact files share workers, so that dependencies load once in each. The project's modules,
   * mocks and globals stay fresh for each file. `false` also hides the hint after a slow run.
   */
  warm?: boolean;
}

interface Rule {
  takes: string;
  accepts(value: unknown): boolean;
  fields?: Record<string, Rule>;
}

const isRegExp = (value: unknown): boolean => value instanceof RegExp;
const isPattern = (value: unknown): boolean => typeof value === "string" || isRegExp(value);
const isObject = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === "[object Object]";

const NAMES: Rule = {
  takes: "an array of strings and RegExps",
  accepts: (value) => Array.isArray(value) && value.every(isPattern),
};

const FILES: Rule = {
  takes: "a glob, a RegExp or an array of them",
  accepts: (value) => isPattern(value) || NAMES.accepts(value),
};

const RULES: Record<keyof Options, Rule> = {
  include: FILES,
  exclude: FILES,
  framework: { takes: `one of ${FRAMEWORKS.join(", ")}`, accepts: isFramework },
  warm: { takes: "true or false", accepts: (value) => typeof value === "boolean" },
  timeout: {
    takes: "a number of milliseconds, from 0",
    accepts: (value) => typeof value === "number" && Number.isFinite(value) && value >= 0,
  },
  testIdAttribute: {
    takes: "the name of an attribute",
    accepts: (value) => typeof value === "string" && /^[^\s"'<>/=]+$/.test(value),
  },
  ignore: {
    takes: "an object with `attributes` or `classes`",
    accepts: isObject,
    fields: { attributes: NAMES, classes: NAMES },
  },
  generatedIds: {
    takes: "an array of RegExps",
    accepts: (value) => Array.isArray(value) && value.every(isRegExp),
  },
  record: {
    takes: '"markup" or "outline"',
    accepts: (value) => value === "markup" || value === "outline",
  },
};

/** Throws one error that lists every unknown or ill-typed option. */
export function checkOptions(options: unknown): void {
  const problems = isObject(options)
    ? problemsIn(options, RULES, "")
    : [`The options must be an object, but are ${show(options)}.`];
  if (problems.length > 0) throw new TypeError(`vitest-facts: facts(): ${problems.join("\n")}`);
}

function problemsIn(object: object, rules: Record<string, Rule>, prefix: string): string[] {
  return Object.entries(object).flatMap(([key, value]: [string, unknown]) => {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!rule) {
      const known = Object.keys(rules);
      const meant = nearest(key, known);
      const fix = meant ? `Did you mean \`${prefix}${meant}\`?` : `It takes ${known.join(", ")}.`;
      return [`There is no option \`${prefix}${key}\`. ${fix}`];
    }
    if (value === undefined) return [];
    if (!rule.accepts(value)) {
      return [`\`${prefix}${key}\` must be ${rule.takes}, but is ${show(value)}.`];
    }
    return rule.fields ? problemsIn(value as object, rule.fields, `${key}.`) : [];
  });
}

function show(value: unknown): string {
  return inspect(value, { breakLength: Infinity });
}
