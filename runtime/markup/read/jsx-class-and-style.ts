import { words } from "../../shared/markup/elements.ts";

/** The properties to whose numbers JSX adds no "px". */
const UNITLESS =
  words(`animation-iteration-count aspect-ratio border-image-outset border-image-slice
  border-image-width box-flex box-flex-group box-ordinal-group column-count columns fill-opacity flex
  flex-grow flex-negative flex-order flex-positive flex-shrink flood-opacity font-weight grid-area
  grid-column grid-column-end grid-column-span grid-column-start grid-row grid-row-end grid-row-span
  grid-row-start line-clamp line-height opacity order orphans scale stop-opacity stroke-dasharray
  stroke-dashoffset stroke-miterlimit stroke-opacity stroke-width tab-size widows z-index zoom`);

/** A `class` prop as text: a string, an object of conditions, or an array of either. */
export function classText(value: unknown): string {
  if (Array.isArray(value)) return value.map(classText).filter(Boolean).join(" ");
  if (typeof value !== "object" || value === null) return value ? String(value) : "";
  return Object.entries(value)
    .flatMap(([name, on]) => (on ? [name] : []))
    .join(" ");
}

/** A `style` prop as text: a string, an object of declarations, or an array of either. */
export function styleText(value: unknown): string {
  if (Array.isArray(value)) return value.map(styleText).filter(Boolean).join("; ");
  if (typeof value !== "object" || value === null) return value ? String(value) : "";
  return Object.entries(value)
    .filter(([, each]) => each != null && each !== "" && typeof each !== "boolean")
    .map(([key, each]) => declaration(key, each))
    .join("; ");
}

function declaration(key: string, value: unknown): string {
  if (typeof value === "object" && value !== null && "asymmetricMatch" in value) {
    throw new TypeError(
      `A matcher cannot stand for one declaration (${key}). Give it to the whole style attribute, or leave the declaration out and use diff:partial.`,
    );
  }
  if (key.startsWith("--")) return `${key}: ${String(value)}`;
  const property = key
    .replace(/^cssFloat$/, "float")
    .replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
    .replace(/^(?=ms-|webkit-)/, "-");
  const needsUnit = typeof value === "number" && !UNITLESS.has(property.replace(/^-\w+-/, ""));
  return `${property}: ${String(value)}${needsUnit && value !== 0 ? "px" : ""}`;
}
