import { isServer } from "solid-js/web";
import type { Adapter } from "../adapter.ts";
import { actThenYield } from "../next-task.ts";
import { applyDoubles } from "./doubles.ts";
import { mount } from "./mount.ts";

if (isServer) {
  throw new Error(
    "Solid's server build was loaded, which cannot render into a DOM. The plugins of your Vitest " +
      'config need solid() from "vite-plugin-solid" without `ssr: true`, as in ' +
      '`solid({ ssr: !process.env.VITEST })`, and Vitest must run in its default mode, "test".',
  );
}

export const adapter: Adapter = {
  mount,
  act: actThenYield,
  // Solid has updated the DOM by the time that a handler returns.
  flushEvent() {},
  begin: applyDoubles,
};
