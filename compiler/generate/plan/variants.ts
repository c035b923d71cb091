import { literal, spell, type Code, type Element } from "../code.ts";
import type { Prop } from "../types/props.ts";
import { SHOWS, wordsOf } from "../types/words.ts";
import { withRequired, type Known } from "./elements.ts";

export interface Variant {
  name: string;
  subject: Element;
}

/** A prop with more values is a list of icons or countries, and gets facts for its first ones. */
const MAX_CHOICES = 16;

/** These change what the component is, and need other children. */
const STRUCTURAL = /^(?:as|asChild|children|ref_for)$/;

/** The props with a choice of values that are the component's own concern, and not the DOM's. */
export function variedProps({ shapes, traits }: Known): Prop[] {
  return shapes
    .flatMap((shape) => [...shape.values()])
    .filter(({ name, isOwn }) => (isOwn || traits.named.has(name)) && !STRUCTURAL.test(name))
    .filter(({ name, choices }) => !SHOWS.test(name) && choices().length > 0);
}

/** The subject with each other value of each such prop, one prop at a time. */
export function variantsOf(component: Known, base: Element): Variant[] {
  const { shapes, traits } = component;
  const variants = new Map<string, Element>();
  for (const { name, choices } of variedProps(component)) {
    const fallback = traits.defaults.get(name);
    const values = choices();
    const isFlag = values.every((value) => /^(?:true|false)$/.test(spell(value)));
    const current =
      base.props.get(name) ?? (fallback !== undefined || isFlag ? literal(fallback ?? false) : []);
    for (const value of values
      .filter((each) => spell(each) !== spell(current))
      .slice(0, MAX_CHOICES)) {
      const shape = shapes.find((each) =>
        each.get(name)?.choices().map(spell).includes(spell(value)),
      )!;
      const kept = [...base.props].filter(([key]) => shapes.length === 1 || shape.has(key));
      const props = withRequired(new Map([...kept, [name, value]]), [shape]);
      variants.set(titleOf(name, value), { ...base, props });
    }
  }
  return [...variants].map(([name, subject]) => ({ name, subject }));
}

/** `when disabled`, `when not loading`, `without icon`, `with size large`. */
function titleOf(prop: string, value: Code): string {
  const text = spell(value);
  if (text !== "true" && text !== "false") {
    return `with ${prop} ${text.replace(/^["']([\w -]+)["']$/, "$1")}`;
  }
  const words = wordsOf(prop);
  const isState =
    /^is |^\w+(?:ed|ing|able|ive|ent)$|^(?:read only|invalid|busy|compact|dense)$/.test(words);
  if (isState) return `when ${text === "true" ? "" : "not "}${words.replace(/^is /, "")}`;
  return `${text === "true" ? "with" : "without"} ${prop}`;
}
