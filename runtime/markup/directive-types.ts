type Flag = boolean | "" | "true" | "false";

/** The directives that an element inside `<ExpectedOutput>` may carry. */
export interface DirectiveAttributes {
  /** The tag must be there. Its attributes and children are free. */
  "diff:ignore"?: Flag;
  /** The children are free. */
  "diff:ignoreChildren"?: Flag;
  /** The attributes are free. */
  "diff:ignoreAttributes"?: Flag;
  /** Checks only the attributes, classes and declarations written, and children only if some are. */
  "diff:partial"?: Flag;
  /** The children may come in any order. */
  "diff:unordered"?: Flag;
  /** How whitespace is compared, here and below. */
  "diff:whitespace"?: "preserve" | "normalize" | "RemoveWhitespaceNodes";
  /** Text is compared without regard to case, here and below. */
  "diff:ignoreCase"?: Flag;
  /** The element's own text is a pattern that must match whole. */
  "diff:regex"?: Flag;
  /** The attribute may have any value, or be absent. */
  [attribute: `${string}:ignore`]: string | boolean | undefined;
  /** The attribute must be present, and this pattern must match its whole value. */
  [attribute: `${string}:regex`]: string | RegExp | boolean | undefined;
  /** The attribute must be present, with this value in any case. Bare, it modifies `:regex`. */
  [attribute: `${string}:ignoreCase`]: string | boolean | undefined;
  /** Names a generated id. The same name is the same value, and different names differ. */
  [attribute: `${string}:ref`]: string | undefined;
}
