// A test can put anything into its meta, so none of it is taken on trust.
import { MAX_NESTING } from "../../compiler/limits.ts";
import type { Recording } from "../../runtime/shared/recording.ts";

type Check = (value: unknown, depth: number) => boolean;

const string: Check = (value) => typeof value === "string";
const integer: Check = (value) => Number.isSafeInteger(value);
const oneOf =
  (...values: unknown[]): Check =>
  (value) =>
    values.includes(value);
const either =
  (...checks: Check[]): Check =>
  (value, depth) =>
    checks.some((check) => check(value, depth));
const optional = (check: Check): Check => either(oneOf(undefined), check);
const list =
  (check: Check): Check =>
  (value, depth) =>
    Array.isArray(value) && value.every((item) => check(item, depth));
const shape =
  (fields: Record<string, Check>): Check =>
  (value, depth) =>
    Object.entries(fields).every(([key, check]) => check(Reflect.get(Object(value), key), depth));

const namespace = oneOf("html", "svg", "mathml");
const pieces: Check = (value, depth) =>
  depth <= MAX_NESTING && Array.isArray(value) && value.every((item) => piece(item, depth + 1));
const piece = either(
  shape({
    type: oneOf("element"),
    name: string,
    namespace,
    attributes: list(shape({ 0: string, 1: either(string, oneOf(false)) })),
    children: pieces,
    was: optional(integer),
  }),
  shape({ type: oneOf("text"), text: string }),
  shape({ type: oneOf("kept"), parent: integer, index: integer }),
);
const edit = shape({
  at: integer,
  namespace,
  rename: optional(string),
  attributes: optional(list(shape({ 0: string, 1: either(string, oneOf(false, null)) }))),
  keptStyles: optional(list(string)),
  children: optional(pieces),
});
const recording = shape({
  file: string,
  fact: integer,
  rows: integer,
  step: integer,
  change: either(
    shape({ kind: oneOf("keep") }),
    shape({ kind: oneOf("add", "html"), output: pieces }),
    shape({ kind: oneOf("edit"), edits: list(edit) }),
  ),
  remarks: optional(
    shape({ warnings: list(string), hashClasses: list(string), outlineLines: optional(integer) }),
  ),
});

export function isRecordingList(value: unknown): value is Recording[] {
  return list(recording)(value, 0);
}
