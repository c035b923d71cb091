import { expect, test } from "vitest";
import { styleChanges } from "../../../runtime/markup/css/declarations.ts";

test.each([
  ["color: hwb(0 0% 0%)", "color: RED"],
  ["color: rgb(100% 0% 0% / 50%)", "color: #ff000080"],
  ["color: oklch(50% 0.1 200)", "color: oklch(0.5 0.1 200deg)"],
  ["color: rgb(from red r g b)", "color: red"],
  ["color: transparent", "color: rgba(0, 0, 0, 0)"],
  ["color: rgb(0 0 0 / var(--a))", "color: RGB(0 0 0/var(--a))"],
  ["border: solid red thin", "border: thin solid #f00"],
  ["outline: 0", "outline: 0px none currentcolor"],
  ["font: normal italic 100% serif", "font: italic 100% / normal serif"],
  ["font: 1px a, b", "font: 1px 'a', 'b'"],
  ["font-kerning: none; font: 1px a", "font: 1px a"],
  ["flex: 0 auto", "flex: 0 1 auto"],
  ["flex: 10px 2", "flex: 2 1 10px"],
  ["list-style: none", "list-style: outside none none"],
  ["place-items: safe center", "align-items: safe center; justify-items: safe center"],
  ["text-decoration: underline overline red", "text-decoration: red overline underline"],
  ["background: url(a), content-box red", "background: url(a), red content-box content-box"],
  ["grid-area: a", "grid-row: a; grid-column: a / a"],
  ["border-radius: 1px / 2px", "border-radius: 1px 1px / 2px 2px"],
  ["padding: env(safe-area-inset-top) 0px", "padding: env(safe-area-inset-top) 0"],
  ["top: calc(1e+2px + 1px)", "top: calc(101px)"],
  ["top: calc(var(--a-1) - 1px)", "top: calc( var(--a-1)  -  1.0px )"],
  ["a-new-property: 0px", "a-new-property: 0"],
  ["color: bogus", "color:bogus"],
  ["color: bogus; color: red", "color: red"],
])("%s equals %s", (one, other) => {
  expect([styleChanges(one, other), styleChanges(other, one)]).toEqual([[], []]);
});

test.each([
  ["color: hsl(0, 100, 50)", "color: red"],
  ["color: rgba(255 0 0 1)", "color: red"],
  ["color: rgb(255, 0 0)", "color: red"],
  ["color: rgb(100%, 0, 0)", "color: red"],
  ["color: hwb(0, 0%, 0%)", "color: red"],
  ["color: rgb(0px 0 0)", "color: black"],
  ["box-shadow: 0 0 hsl(0, 100, 50) var(--a)", "box-shadow: 0 0 red var(--a)"],
  ["width: calc(100%+ 2px)", "width: calc(100% + 2px)"],
  ["width: calc(100% +2px)", "width: calc(100% + 2px)"],
  ["width: calc(100%- 2px)", "width: calc(100% - 2px)"],
  ["width: calc(var(--a)+ 2px)", "width: calc(var(--a) + 2px)"],
  ["width: calc(100% -(2px))", "width: calc(100% - 2px)"],
  ["transform: scale(0px)", "transform: scale(0)"],
  ["opacity: 0px", "opacity: 0"],
  ["z-index: 1.0", "z-index: 1"],
  ["margin: 0 0 0 0 0", "margin: 0"],
  ["border: 1px 1px solid", "border: 1px solid"],
  ["box-shadow: 0 red 1px", "box-shadow: 0 1px red"],
  ["background: red, url(a)", "background: none, url(a)"],
  ["color: red; color: bogus", "color: bogus"],
  ["color: bogus", ""],
  ['font-feature-settings: "tnum"; font: 1px a', 'font: 1px a; font-feature-settings: "tnum"'],
])("%s differs from %s", (one, other) => {
  expect(styleChanges(one, other)).not.toEqual([]);
  expect(styleChanges(other, one)).not.toEqual([]);
});
