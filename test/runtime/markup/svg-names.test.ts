import { hastToReact, svg } from "property-information";
import { expect, test } from "vitest";
import { attributesFromProps } from "../../../runtime/markup/read/jsx-props.ts";

/** Handlers, ARIA (which JSX writes with its hyphen), and SVG Tiny names that no DOM implements. */
const NOT_PROPS =
  /^(?:on[A-Z]|aria[A-Z]|nav[A-Z]|panose1|dataType|playbackOrder|timelineBegin|typeOf)/;

test("React's name for each SVG attribute gives that attribute", () => {
  const wrong = Object.values(svg.property).filter(({ property, attribute }) => {
    const props = { [hastToReact[property] ?? property]: "a" };
    const attributes = attributesFromProps(props, { name: "g", namespace: "svg" });
    return !NOT_PROPS.test(property) && !(attribute in attributes);
  });
  expect(wrong.map(({ attribute }) => attribute)).toEqual([]);
});
