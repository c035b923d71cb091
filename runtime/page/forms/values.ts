import { storeState } from "../../libraries/happy-dom-internals.ts";
import { showsDefaultValue } from "../../libraries/jsdom-internals.ts";
import { descriptorOf, override } from "../override.ts";
import { forgetTyping } from "./typing.ts";
import { nearestAllowed, scaleOf, valueAfterSteps } from "./numbers.ts";

/** Makes an input hold only the values that its type allows. Returns a function that undoes it. */
export function correctValues(): () => void {
  const { prototype } = HTMLInputElement;
  const { get, set } = descriptorOf(prototype, "value");
  const { stepUp, stepDown } = prototype;

  const stepping = (native: (count?: number) => void, direction: number) =>
    function (this: HTMLInputElement, count = 1): void {
      if (this.type !== "number" && this.type !== "range") return native.call(this, count);
      set!.call(this, valueAfterSteps(this, count * direction));
    };

  return override(prototype, {
    get value() {
      // jsdom works out the middle of a range before it has seen `min` and `max`.
      const isUntouched = this.type === "range" && showsDefaultValue(this);
      return sanitize(this, isUntouched ? this.defaultValue : (get!.call(this) as string));
    },
    set value(value: unknown) {
      forgetTyping(this);
      set!.call(this, value);
      // happy-dom refuses a time that is out of range, and takes a `max` of 0 for 100.
      if (/^(?:month|range|time|week)$/.test(this.type)) {
        storeState(this, "value", sanitize(this, String(value)));
      }
    },
    stepUp: stepping(stepUp, 1),
    stepDown: stepping(stepDown, -1),
  });
}

function sanitize(input: HTMLInputElement, value: string): string {
  const { type } = input;
  if (type === "color") return /^#[\da-f]{6}$/i.test(value) ? value.toLowerCase() : "#000000";
  const scale = scaleOf(input);
  if (!scale) return value;
  const amount = scale.parse(value);
  if (type !== "range") return Number.isNaN(amount) ? "" : value;
  return String(nearestAllowed(Number.isNaN(amount) ? (scale.min + scale.max) / 2 : amount, scale));
}
