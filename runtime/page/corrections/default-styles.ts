// What a browser computes where no style says otherwise, for the properties that need no layout.
import { words } from "../../shared/markup/elements.ts";

const bySide = (pattern: string): string =>
  ["", "-top", "-right", "-bottom", "-left"].map((side) => pattern.replaceAll("*", side)).join(" ");

/** Turns lists of names into a map from each name to its list's key. */
function byName(lists: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(lists).flatMap(([value, names]) =>
      [...words(names)].map((name) => [name, value] as const),
    ),
  );
}

export const INITIAL_VALUES = byName({
  "0px": `${bySide("margin* padding* border*-width")} border-radius border-top-left-radius
    border-top-right-radius border-bottom-left-radius border-bottom-right-radius min-height
    min-width text-indent`,
  "0s": "animation-delay animation-duration transition-delay transition-duration",
  "0": "flex-grow order",
  "1": "animation-iteration-count flex-shrink opacity",
  "16px": "font-size",
  "400": "font-weight",
  all: "transition-property",
  auto: `bottom cursor flex-basis left pointer-events right scroll-behavior top touch-action
    user-select will-change z-index`,
  baseline: "vertical-align",
  clip: "text-overflow",
  "content-box": "box-sizing",
  "horizontal-tb": "writing-mode",
  ltr: "direction",
  none: `${bySide("border*-style")} animation-name backdrop-filter background-image box-shadow
    clip-path contain filter float max-height max-width outline-style perspective resize rotate
    scale text-decoration-line text-transform transform translate`,
  normal: `column-gap container-type content font-style letter-spacing line-height row-gap
    white-space word-break`,
  nowrap: "flex-wrap",
  "rgb(0, 0, 0)": "color",
  "rgba(0, 0, 0, 0)": "background-color",
  row: "flex-direction",
  start: "text-align",
  static: "position",
  visible: "content-visibility overflow overflow-x overflow-y visibility",
});

/** The inherited properties that at least one simulated DOM does not pass on. */
export const INHERITED = words("pointer-events text-align white-space writing-mode");

/** The `display` of the tags that at least one simulated DOM takes for inline. */
export const DISPLAY_BY_TAG = byName({
  block: "optgroup option search",
  "inline-block": "meter progress select textarea",
  "table-caption": "caption",
  "table-cell": "td th",
  "table-footer-group": "tfoot",
  "table-header-group": "thead",
  "table-row-group": "tbody",
});
