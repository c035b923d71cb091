// None of these modules is imported: the augmentation of one that a project lacks has no effect.
import type { DirectiveAttributes } from "../markup/directive-types.ts";

declare module "react" {
  // oxlint-disable-next-line no-unused-vars -- a merged interface repeats its type parameters
  interface DOMAttributes<T> extends DirectiveAttributes {}
}

declare module "preact" {
  interface PreactDOMAttributes extends DirectiveAttributes {}
}

declare module "solid-js" {
  namespace JSX {
    interface AriaAttributes extends DirectiveAttributes {}
  }
}

declare module "vue" {
  interface AriaAttributes extends DirectiveAttributes {}
}
