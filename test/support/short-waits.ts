// A fact that must fail would wait the full second for the page to change. A fifth of it will do.
import { beforeEach } from "vitest";
import { latestFile } from "../../runtime/frameworks/fact-file.ts";
import { patch } from "../../runtime/patch.ts";

beforeEach(({ task }) => {
  // One with a short time limit of its own tests what happens when that passes first.
  if (task.fails && task.timeout > 1000) return patch(latestFile().settings, "timeout", 200);
});
