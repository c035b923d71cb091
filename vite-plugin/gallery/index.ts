import type { Plugin } from "vite";
import type { Reporter, TestProject, Vitest } from "vitest/node";
import {
  GALLERY_KEY,
  GALLERY_VARIABLE,
  type GalleryRequest,
} from "../../runtime/shared/gallery.ts";

const REPORTER = Symbol.for("vitest-facts:gallery-reporter");

/** Does the work of `vitest-facts gallery` in the Vitest that the command starts. */
export function gallery(): Plugin {
  return {
    name: "vitest-facts:gallery",
    apply: "serve",
    configureVitest({ vitest, project }: { vitest: Vitest; project: TestProject }) {
      const request = process.env[GALLERY_VARIABLE];
      if (!request) return;
      project.provide(GALLERY_KEY as never, true as never);
      // Its place in the source is all that tells a skipped fact from any other test.
      project.config.includeTaskLocation = true;
      // As in CI, nothing is recorded and no snapshot is written.
      for (const { config } of [vitest, project]) config.snapshotOptions.updateSnapshot = "none";

      const { reporters } = vitest.config;
      // This runs once for each project, and one reporter serves them all.
      if (reporters.some((reporter) => REPORTER in Object(reporter))) return;
      const reporter = galleryReporter(vitest, JSON.parse(request) as GalleryRequest);
      reporters.push(Object.assign(reporter, { [REPORTER]: true }));
    },
  };
}

function galleryReporter(vitest: Vitest, request: GalleryRequest): Reporter {
  return {
    onTestRunStart() {
      // A test may start a Vitest of its own, which must not take itself for the gallery run.
      delete process.env[GALLERY_VARIABLE];
    },
    async onTestRunEnd(modules, errors, reason) {
      if (modules.length === 0 || (reason === "interrupted" && !vitest.config.bail)) return;
      const { writeGallery } = await import("./write.ts");
      await writeGallery(vitest, modules, errors, request);
    },
  };
}
