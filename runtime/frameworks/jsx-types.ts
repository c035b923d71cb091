import type {} from "react";
import type { DirectiveAttributes } from "../markup/directive-types.ts";

declare module "react" {
  // oxlint-disable-next-line no-unused-vars -- a merged interface repeats its type parameters
  interface DOMAttributes<T> extends DirectiveAttributes {}
}
