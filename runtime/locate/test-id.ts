import { searchDeep } from "../dom/tree.ts";
import { usersTestIdAttribute } from "../libraries/users-testing-library.ts";
import { showProp } from "../session/failure.ts";
import { DEFAULT_SETTINGS, type Settings } from "../shared/settings.ts";

const DEFAULT = DEFAULT_SETTINGS.testIdAttribute;

/** The names that projects commonly give their test ids. */
const USUAL_NAMES = /^(?:data-)?(?:test|qa|cy|e2e|automation)(?:-?id)?$/;

/** The plugin's option comes first, and then what the project has told its own Testing Library. */
export function testIdAttributeOf({ testIdAttribute }: Required<Settings>): string {
  return testIdAttribute === DEFAULT ? (usersTestIdAttribute() ?? DEFAULT) : testIdAttribute;
}

/** Notices a page that has a test id in another attribute, where nobody has said which to read. */
export function describeOtherTestId(attribute: string, id: string | RegExp): string | undefined {
  if (attribute !== DEFAULT) return undefined;
  const other = searchDeep((root) => root.querySelectorAll("*"))
    .flatMap((element) => [...element.attributes])
    .find(
      ({ name, value }) =>
        name !== DEFAULT &&
        USUAL_NAMES.test(name) &&
        (id instanceof RegExp ? value.search(id) >= 0 : value === id),
    );
  return (
    other &&
    `\`testId\` reads ${DEFAULT}, but the page has ${showProp(other.name, other.value)}. ` +
      `Write facts({ testIdAttribute: "${other.name}" }) in the config.`
  );
}
