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
  "rules that disagree": `<style>
    #a { display: inline } b { display: none } .c { display: block !important }
    p { visibility: hidden; pointer-events: none } p i { visibility: visible; pointer-events: auto }
    </style><p><b id="a"></b><b></b><i class="c" style="display: none"><em></em></i></p>`,
  "rules under a condition": `<style>
    @media (max-width: 1px) { b { display: none; visibility: hidden } }
    @media (min-width: 1px) { i { display: none; pointer-events: none } }
    </style><b><em></em></b><i><em></em></i>`,
  "values from elsewhere": `<style>
    p { --shown: none; visibility: hidden } b { display: var(--shown) } i { visibility: inherit }
    </style><p><b></b><i></i></p>`,
  "rules that match nothing now": `<style>
    b:hover, b.on, p > b { display: none } b::before { display: none }
    </style><b></b><p><b></b></p>`,
  "a rule for all properties":
    '<style>b { all: unset; display: none } p { all: unset }</style><b></b><p></p><i style="all: unset; display: none"></i>',
  "children of a flex box": "<style>p { display: flex }</style><p><b></b><svg></svg></p>",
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
  <Fact name="a rule that a script has changed">
    <Setup>
      <style>{"b { display: block }"}</style>
      <b />
    </Setup>
    <Run>
      {() => {
        const display = () =>
          withPlainStyles(() => getComputedStyle(document.querySelector("b")).display);
        expect(display()).toBe("block");
        document.querySelector("body style").sheet.cssRules[0].style.display = "none";
        expect(display()).toBe("none");
      }}
    </Run>
  </Fact>
</Facts>;
