import { find, html, svg } from "property-information";
import type { Namespace } from "../../../runtime/markup/tree.ts";

export function attributeName(prop: string, namespace: Namespace): string {
  return find(namespace === "svg" ? svg : html, prop).attribute;
}
