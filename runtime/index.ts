import { latestFile } from "./frameworks/fact-file.ts";
import "./frameworks/jsx-types.ts";
import { noticeUncompiledTags } from "./frameworks/preact/notice-tags.ts";

export { provide, type Service } from "./doubles/provide.ts";
export { spy, stub, type Stub } from "./doubles/stub.ts";
export type { ContextProps } from "./fact/context-props.ts";
export { Fact, Facts } from "./fact/tags.ts";
export type { Locator } from "./locate/locator.ts";
export type { DirectiveAttributes } from "./shared/markup/directive-types.ts";
export { render, type Rendered } from "./render.ts";
export { state, type State } from "./state/state.ts";
export * from "./steps/index.ts";
export type { Tools } from "./steps/tools.ts";

// A compiled file has opened the runtime before it imports anything.
if (!latestFile()) await noticeUncompiledTags();
