type Flag = boolean | "" | "true" | "false";

/**
 * The attributes whose directives TypeScript knows. It lets any name with a hyphen through anyway.
 * A pattern key such as `${string}:ref` would cover all, but it reaches the props of every
 * component, and Headless UI's then become "too complex to represent".
 */
// prettier-ignore
export const TYPED_ATTRIBUTES = [
  "accept", "action", "alt", "autoComplete", "autocomplete", "autoFocus", "autofocus", "checked",
  "cite", "class", "className", "clipPath", "color", "cols", "colSpan", "colspan", "content", "cx",
  "cy", "d", "dateTime", "datetime", "dir", "disabled", "download", "fill", "filter", "for", "form",
  "headers", "height", "hidden", "href", "htmlFor", "id", "label", "lang", "list", "mask", "max",
  "maxLength", "maxlength", "method", "min", "name", "open", "pattern", "placeholder", "points",
  "popoverTarget", "popovertarget", "poster", "r", "readOnly", "readonly", "rel", "required",
  "role", "rows", "rowSpan", "rowspan", "selected", "size", "sizes", "src", "srcSet", "srcset",
  "step", "stroke", "strokeDasharray", "strokeDashoffset", "strokeWidth", "style", "tabIndex",
  "tabindex", "target", "title", "transform", "type", "value", "viewBox", "width", "x", "x1", "x2",
  "xlinkHref", "y", "y1", "y2",
] as const;

type On<Modifier extends string, Value> = {
  [Name in (typeof TYPED_ATTRIBUTES)[number] as `${Name}:${Modifier}`]?: Value | undefined;
};

/**
 * The directives that an element inside `<ExpectedOutput>` may carry. On an attribute:
 *
 * - `:ignore`: it may have any value, or be absent.
 * - `:regex`: it must be present, and this pattern must match its whole value.
 * - `:ignoreCase`: it must be present, with this value in any case. Bare, it modifies `:regex`.
 * - `:ref`: names a generated id. The same name is the same value, and different names differ.
 */
export interface DirectiveAttributes
  extends
    On<"ignore" | "ignoreCase", string | boolean>,
    On<"regex", string | RegExp | boolean>,
    On<"ref", string> {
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
}
