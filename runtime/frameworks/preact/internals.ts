// What the adapter needs of Preact that is not part of its public API. Preact keeps these short
// names stable for its add-ons.

/** Where a context keeps its default value. */
export const DEFAULT_VALUE = "__";

/** Where an element keeps the instance of its component, once it has rendered. */
export const INSTANCE = "__c";
