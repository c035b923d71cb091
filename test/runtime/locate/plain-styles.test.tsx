import { expect } from "vitest";
import { Fact, Facts, Run, Setup } from "vitest-facts";
import { PLAIN_DISPLAY, withPlainStyles } from "../../../runtime/dom/plain-styles.ts";

/** What locators and steps take from a style. */
function read(element) {
  const { display, visibility, pointerEvents } = getComputedStyle(element);
  const { localName } = element;
  return [
    localName,
    display === "none",
    display === "inline",
    visibility === "hidden",
    pointerEvents === "none",
  ];
}

const PAGES = {
  "each plain tag": [...PLAIN_DISPLAY.keys()]
    .filter((tag) => tag !== "html" && tag !== "body")
    .map((tag) => `<${tag}></${tag}>`)
    .join(""),
  attributes:
    '<p hidden><b></b></p><input type="hidden"><div popover><b></b></div><dialog><b></b></dialog>',
  "inline styles":
    '<p style="visibility: hidden; pointer-events: none"><b></b></p><b style="display: none"></b>',
  "a style sheet": "<style>b { display: none } p { visibility: hidden }</style><p><b></b></p>",
};

<Facts name="the shortcut to styles agrees with the DOM">
  {Object.entries(PAGES).map(([name, html]) => (
    <Fact name={name}>
      <Setup>
        <div dangerouslySetInnerHTML={{ __html: html }} />
      </Setup>
      <Run>
        {() => {
          const elements = [...document.querySelectorAll("html, body, body *")];
          expect(withPlainStyles(() => elements.map(read))).toEqual(elements.map(read));
        }}
      </Run>
    </Fact>
  ))}
</Facts>;
