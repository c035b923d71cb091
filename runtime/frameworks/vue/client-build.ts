import { createTextVNode, render, type ComponentPublicInstance } from "vue";

const FIX = 'Set `environment: "happy-dom"` or `"jsdom"` under `test` in your Vitest config.';

/** Vue looks for a DOM only once, as it loads. */
export function requireClientBuild(): void {
  try {
    render(createTextVNode(), document.createElement("div"));
  } catch (cause) {
    const problem = "Vue was loaded before there was a DOM, perhaps by another test file.";
    throw new Error(`${problem} ${FIX}`, { cause });
  }
}

/** The error to report for a component that failed because it was compiled for a server. */
export function serverBuildError(instance: ComponentPublicInstance | null): Error | undefined {
  const { setup, __file: file } = Object(instance?.$.type) as Record<string, unknown>;
  // Vue's plugins wrap each `setup` in code that needs the context of a server render.
  if (!String(setup).includes("ssrContext.modules")) return undefined;
  return new Error(`${String(file ?? "A component")} was compiled for a server. ${FIX}`);
}
