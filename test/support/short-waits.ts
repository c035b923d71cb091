// A fact that must fail would wait the full second for the page to change. A fifth of it will do.
import { beforeEach } from "vitest";
import { latestFile } from "../../runtime/frameworks/fact-file.ts";
import { patch } from "../../runtime/patch.ts";

beforeEach(({ task }) => {
  if (task.fails) return patch(latestFile().settings, "timeout", 200);
});
