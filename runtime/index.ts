import { latestFile } from "./frameworks/fact-file.ts";
import "./frameworks/jsx-types.ts";
import { noticeUncompiledTags } from "./frameworks/preact/notice-tags.ts";

export { provide, type Service } from "./doubles/provide.ts";
export { spy, stub, type Stub } from "./doubles/stub.ts";
export type { DirectiveAttributes } from "./shared/markup/directive-types.ts";
export { render, type Rendered } from "./render.ts";
export { state, type State } from "./state/state.ts";
export * from "./tags/index.ts";
export type { ContextProps, Locator, Tools } from "./tags/props.ts";

// A compiled file has opened the runtime before it imports anything.
if (!latestFile()) await noticeUncompiledTags();
