/** Whether the code that called `callee`, `between` frames further up, lies outside node_modules. */
export function calledFromProject(callee: (...args: never[]) => unknown, between: number): boolean {
  const holder: { stack?: string } = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = between + 1;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  const frame = holder.stack?.trimEnd().split("\n").at(-1) ?? "";
  return !/[\\/]node_modules[\\/]/.test(frame);
}
