import { loadInput } from "../../input/load.ts";
import { describeElement } from "../../locate/candidates.ts";
import { controlOf, disabled } from "../../locate/obstacles.ts";
import { findTarget, type Obstacle } from "../../locate/target.ts";
import { FactError, misuse, showProp } from "../../session/failure.ts";
import { notYet, type WaitProps } from "../../session/wait.ts";
import { defineStep, type Tag } from "../define-step.ts";
import type { Locator } from "../../locate/locator.ts";

export interface UploadProps extends Locator, WaitProps {
  /** The file or files that the user picks. */
  files: File | readonly File[];
}

/**
 * Picks files in a file input.
 *
 * @example
 * <Upload label="Photo" files={new File([""], "me.png")} />
 */
export const Upload: Tag<UploadProps> = defineStep("Upload", {
  async run(session, props) {
    const files = [props.files].flat();
    if (!files.every(isFile)) {
      throw misuse('`files` must be a File or a list of them, such as new File(["…"], "a.txt").');
    }
    const { user } = await loadInput(session);
    const element = await findTarget(session, props, disabled, takesNoFiles);
    const field = controlOf(element) as HTMLInputElement;

    // A file dialog would not offer these choices, and user-event would drop them silently.
    if (files.length > 1 && !field.multiple) {
      throw new FactError(
        `${describeElement(field)} takes one file, as it lacks \`multiple\`, but ${files.length} were given.`,
      );
    }
    const accept = field.getAttribute("accept") ?? "";
    const refused = files.find((file) => !isAccepted(file, accept));
    if (refused) {
      throw new FactError(
        `${showProp("accept", accept)} rules out "${refused.name}", whose type is "${refused.type}".`,
      );
    }
    await user.upload(field, files);
  },
});

const takesNoFiles: Obstacle = (element) =>
  controlOf(element).matches('input[type="file"]')
    ? undefined
    : notYet(() => `${describeElement(element)} is no <input type="file">, nor the label of one.`);

/** By shape, because Node and the DOM each have a File class. */
function isFile(value: unknown): boolean {
  const { name, size } = Object(value) as Partial<File>;
  return typeof name === "string" && typeof size === "number";
}

function isAccepted({ name, type }: File, accept: string): boolean {
  const normalize = (text: string): string => text.toLowerCase().replace(/\bjpg$/, "jpeg");
  const patterns = accept.match(/[^\s,]+/g)?.map(normalize) ?? ["*/*"];
  return patterns.some((pattern) => {
    if (pattern === "*/*" || pattern === "*") return true;
    if (pattern.startsWith(".")) return normalize(name).endsWith(pattern);
    if (pattern.endsWith("/*")) return type.startsWith(pattern.slice(0, -1));
    return normalize(type) === pattern;
  });
}
