import { directiveProblem, parseDirective } from "../shared/markup/directives.ts";
import type { Tag } from "../shared/markup/elements.ts";
import { attributesFromProps } from "../markup/read/jsx-props.ts";

/** The attribute or directive that an expectation reads a JSX prop as. Some props are neither. */
export function attributeName(prop: string, tag: Tag): string | undefined {
  if (parseDirective(prop)?.on === "element") return prop;
  if (directiveProblem(prop, "x")) return undefined;
  return Object.keys(attributesFromProps({ [prop]: "x" }, tag))[0];
}
