export { CompileError, type Diagnostic } from "./compile-error.ts";
export { compile, type Compiled, type CompiledFact } from "./compile.ts";
export type { CompileOptions, SourceMap } from "./emit/index.ts";
export type { ErrorCode } from "./errors.ts";
export type { Framework } from "./framework.ts";
