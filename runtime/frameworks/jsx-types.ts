// None of these modules is imported: the augmentation of one that a project lacks has no effect.
// Renamed, since Solid has an interface of that name.
import type { DirectiveAttributes as FactDirectives } from "../shared/markup/directive-types.ts";

declare module "react" {
  // oxlint-disable-next-line no-unused-vars -- a merged interface repeats its type parameters
  interface DOMAttributes<T> extends FactDirectives {}
}

declare module "preact" {
  interface PreactDOMAttributes extends FactDirectives {}
}

declare module "solid-js" {
  namespace JSX {
    interface AriaAttributes extends FactDirectives {}
  }
}

declare module "vue" {
  interface AriaAttributes extends FactDirectives {}
}
