import { expect, test } from "vitest";
import type { MarkupElement } from "../../../runtime/shared/markup/tree.ts";
import {
  differences,
  expectationIn,
  factWith,
  update,
  type Settings,
} from "../../support/recording.ts";

/** A capture of an element whose style the DOM has turned into `garbled`. */
function captured(writtenStyle: string, garbled?: string): MarkupElement[] {
  const attributes: Record<string, string> = garbled === undefined ? {} : { style: garbled };
  return [
    { type: "element", name: "p", namespace: "html", attributes, children: [], writtenStyle },
  ];
}

async function written(
  before: string,
  actual: MarkupElement[],
  settings?: Settings,
): Promise<string> {
  const source = await update(
    factWith(before && `<ExpectedOutput>\n  ${before}\n</ExpectedOutput>`),
    actual,
    settings,
  );
  expect(await differences(source, actual, settings)).toEqual([]);
  return expectationIn(source).split("\n")[1]!.trim();
}

test.each([
  ["flex: 1 1 0", "flex-grow: 1", `<p style={{ flex: "1 1 0" }} />`],
  ["height: 100dvh", undefined, `<p style={{ height: "100dvh" }} />`],
  ["margin: 0", "margin: 0px", `<p style={{ margin: 0 }} />`],
])("%s is recorded as the component wrote it", async (style, garbled, jsx) => {
  expect(await written("", captured(style, garbled))).toBe(jsx);
});

test("an update writes it too, and keeps the members that hold", async () => {
  const actual = captured("height: 100dvh; top: 2px", "top: 2px");
  expect(
    await written("<p style={{ height, top: 1 }} />", actual, { scope: { height: "100dvh" } }),
  ).toBe(`<p style={{ height, top: "2px" }} />`);
});

test("an ignored style is not written", async () => {
  const ignore = { attributes: ["style"] };
  expect(await written("", captured("height: 100dvh"), { ignore })).toBe("<p />");
});

test("a generated id that the DOM dropped is not written", async () => {
  expect(await written("", captured("anchor-name: --_r_4_"))).toBe("<p />");
});
