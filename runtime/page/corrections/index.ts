import type { Simulators } from "../../dom/simulated.ts";
import {
  dropDetachedSheets,
  onPreventedClick,
  validateSubmissions,
} from "../../libraries/jsdom-internals.ts";
import { undoAll } from "../../patch.ts";
import { rememberGroup } from "../forms/controls.ts";
import { correctFormData } from "../forms/form-data.ts";
import { correctValidity, mayBeSent, stopInvalidSubmissions } from "../forms/validity.ts";
import { correctValues } from "../forms/values.ts";
import { correctHappyDom } from "../happy-dom/index.ts";
import { correctComputedStyle } from "./computed-style.ts";
import { endCssAnimations } from "./css-animations.ts";
import { correctDetails } from "./details.ts";
import { closeDialogsOnEscape, correctDialogs } from "./dialog.ts";
import { correctEventClasses, declareHandlers } from "./event-classes.ts";
import { correctFocus } from "./focus.ts";
import { addPopovers, dismissPopovers } from "./popover.ts";
import { addPseudoClasses } from "./pseudo-classes.ts";

/**
 * Makes the DOM answer as a browser does to a real user. test/doms holds each correction to
 * Chromium's answers. Returns a function that undoes it.
 */
export function correctDom(): () => void {
  const { happyDOM, jsdom } = globalThis as Simulators;
  const corrections = happyDOM
    ? [correctHappyDom(), ...correctSimulatedDom()]
    : jsdom
      ? [...correctJsdom(), ...correctSimulatedDom()]
      : [stopInvalidSubmissions()];
  return undoAll([...corrections, correctValidity(), closeDialogsOnEscape(), dismissPopovers()]);
}

function correctJsdom(): (() => void)[] {
  return [dropDetachedSheets(), onPreventedClick(rememberGroup), validateSubmissions(mayBeSent)];
}

function correctSimulatedDom(): (() => void)[] {
  return [
    addPopovers(),
    addPseudoClasses(),
    correctComputedStyle(),
    correctDetails(),
    correctDialogs(),
    correctEventClasses(),
    correctFocus(),
    correctFormData(),
    correctValues(),
    declareHandlers(),
    endCssAnimations(),
  ];
}
