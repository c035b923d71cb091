import { $, scenarios, SIMULATED } from "./support/scenarios.ts";

/** The properties that libraries read, and that do not depend on layout or fonts. */
const PROPERTIES =
  `animation-delay animation-duration animation-iteration-count animation-name backdrop-filter
  background-color background-image border-bottom-width border-left-style border-top-left-radius border-top-width
  bottom box-shadow box-sizing clip-path color column-gap contain container-type content content-visibility cursor direction filter
  flex-basis flex-direction flex-grow flex-shrink flex-wrap float font-size font-style font-weight left letter-spacing line-height
  margin margin-left margin-top max-height max-width min-height min-width opacity order outline-style overflow overflow-x overflow-y
  padding padding-bottom padding-right perspective pointer-events position resize rotate row-gap scale scroll-behavior
  text-align text-decoration-line text-indent text-overflow text-transform top touch-action transform transition-delay transition-duration
  transition-property translate user-select vertical-align visibility white-space will-change word-break writing-mode z-index`.split(
    /\s+/,
  );

const TAGS =
  `a abbr address article b blockquote button caption code dd details dialog div dl fieldset figure h1 hr img
  input label legend li main menu meter my-element nav ol optgroup option output p pre progress search section select
  slot span summary svg table tbody td template textarea th tr ul video`.split(/\s+/);

const computed = (html, ...properties) => ({
  html,
  read: () => properties.map((property) => getComputedStyle($("#it")).getPropertyValue(property)),
});
const styled = (style, ...properties) =>
  computed(`<div id="it" style="${style}"></div>`, ...properties);

const table = {};
for (const property of PROPERTIES) {
  const member = property.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  table[`the initial ${property}`] = {
    html: '<div id="it"></div>',
    read: () => [
      getComputedStyle($("#it"))[member],
      getComputedStyle($("#it")).getPropertyValue(property),
    ],
  };
}
for (const tag of TAGS) {
  table[`the display of <${tag}>`] = {
    read: () => getComputedStyle($("div").appendChild(document.createElement(tag))).display,
  };
}

const INHERITED = {
  visibility: "hidden",
  "pointer-events": "none",
  direction: "rtl",
  cursor: "pointer",
  "white-space": "pre",
  "font-size": "20px",
  color: "rgb(1, 2, 3)",
};
for (const [property, value] of Object.entries(INHERITED)) {
  table[`${property} is inherited`] = computed(
    `<div style="${property}: ${value}"><p><b id="it"></b></p></div>`,
    property,
  );
}
for (const pseudo of ["is", "where", "not"]) {
  for (const list of [".a .b", "i, .a>.b", ".b .a"]) {
    table[`a rule for :${pseudo}(${list})`] = computed(
      `<style>b:${pseudo}(${list}) { display: none }</style><p class="a"><b id="it" class="b"></b></p>`,
      "display",
    );
  }
}

scenarios(
  "computed-style",
  {
    ...table,
    "a hidden element": computed('<p id="it" hidden></p>', "display"),
    "a hidden element that its style shows": computed(
      '<p id="it" hidden style="display: flex"></p>',
      "display",
    ),
    "a hidden element that a sheet shows": computed(
      '<style>#it { display: flex }</style><p id="it" hidden></p>',
      "display",
    ),
    "a hidden input": computed('<input id="it" type="hidden">', "display"),
    "an open dialog": computed('<dialog id="it" open></dialog>', "display"),
    "a visible child of an invisible element": computed(
      '<p style="visibility: hidden"><b id="it" style="visibility: visible"></b></p>',
      "visibility",
    ),
    "the dir attribute": computed('<p dir="rtl"><b id="it"></b></p>', "direction"),
    "a more specific rule": computed(
      '<style>p > .a { display: none } .a { display: flex }</style><p><b id="it" class="a"></b></p>',
      "display",
    ),
    "an important rule": computed(
      '<style>#it { display: none !important }</style><p id="it" style="display: flex"></p>',
      "display",
    ),
    "an ancestor that leaves a rule's :where()": {
      html: '<style>b:where(.a *) { display: none }</style><p class="a"><b id="it"></b></p>',
      read() {
        const before = getComputedStyle($("#it")).display;
        $("p").className = "";
        return [before, getComputedStyle($("#it")).display];
      },
    },
    "a rule in a shadow root": {
      html: '<p id="it"></p>',
      read() {
        const root = $("#it").attachShadow({ mode: "open" });
        root.innerHTML = "<style>b { display: none }</style><b></b>";
        return getComputedStyle(root.lastChild).display;
      },
    },
    "a rule in a layer": computed(
      '<style>@layer utilities { #it { display: none } }</style><p id="it"></p>',
      "display",
    ),
    "a custom property": computed(
      '<p style="--gap: 4px"><b id="it" style="padding-top: var(--gap)"></b></p>',
      "--gap",
      "padding-top",
    ),
    "a padding shorthand": styled("padding: 1px 2px", "padding-top", "padding-left", "padding"),
    "a padding of zero": styled("padding: 0", "padding-top"),
    "a padding in em": styled("font-size: 10px; padding-top: 2em", "padding-top"),
    "one side's padding": styled("padding-top: 1px", "padding-top", "padding-left", "padding"),
    "a border": styled("border: 2px solid", "border-top-width", "border-top-style"),
    "a border without a style": styled("border-width: 2px", "border-top-width"),
    "no border": styled("border: none", "border-top-width"),
    "an overflow shorthand": styled("overflow: auto", "overflow", "overflow-x", "overflow-y"),
    "an overflow on one axis": styled("overflow-y: scroll", "overflow", "overflow-x", "overflow-y"),
    "a named colour": styled("color: red", "color"),
    "a hex colour": styled("background-color: #f80", "background-color"),
    "a transition shorthand": styled("transition: opacity 200ms", "transition-duration"),
    "a style that changes": {
      html: '<p id="it"></p>',
      read() {
        const style = getComputedStyle($("#it"));
        $("#it").style.display = "none";
        return [style.display, getComputedStyle($("#it")).display];
      },
    },
    "an element outside the page": {
      read: () => getComputedStyle(document.createElement("p")).paddingTop,
    },
  },
  {
    "a rule in a layer": SIMULATED,
    "a rule in a shadow root": ["jsdom"],
    "a named colour": ["happy-dom"],
    "a hex colour": ["happy-dom"],
    "a style that changes": ["jsdom"],
    "a custom property": ["jsdom"],
    "a padding in em": ["jsdom"],
    "a transition shorthand": SIMULATED,
  },
);
