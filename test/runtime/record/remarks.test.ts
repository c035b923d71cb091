import { expect, test } from "vitest";
import { remarksOn } from "../../../runtime/record/remarks.ts";
import { differences, factWith, firstRecording, update } from "../../support/recording.ts";

const remarksAbout = (html: string) => remarksOn(firstRecording(html), new Date(2031, 2, 7, 12));

test.each([
  "2031-03-07",
  '<time datetime="2031-03-07T12:00:00Z">today</time>',
  "3/7/2031",
  "07.03.31",
  "Friday, March 7th, 2031",
  "<b>Mar</b> <b>7</b>",
  "7. März 2031",
  "2031年3月7日",
  "March 2031",
])("%s is today's date", (html) => {
  expect(remarksAbout(html).warnings).toEqual([
    expect.stringMatching(/today's date.*`fakeTimers`/),
  ]);
});

test.each([
  "2030-03-07",
  "13/7/2031",
  "March 7, 2001",
  "7 March 2001",
  "March 17",
  "9 March 2031",
  "7 markers",
  "© 2031",
])("%s is not", (html) => expect(remarksAbout(html).warnings).toEqual([]));

test("a value that was never computed is named", () => {
  const { warnings } = remarksAbout(
    '<p style="top: 0; width: NaNpx; --x: undefined"><svg height="NaN"></svg></p>',
  );
  expect(warnings).toEqual([
    expect.stringContaining('"width: NaNpx", "--x: undefined", height="NaN"'),
  ]);
  expect(remarksAbout('<img src="data:image/png;base64,aNaNb" alt="undefined">').warnings).toEqual(
    [],
  );
});

test.each([
  ["MuiButton-root css-1e6y48t-MuiButtonBase-root", "MuiButton-root"],
  ["sc-bdVaJa kXyZab active", "active"],
  ["_button_3f2a1c _icon_1x2y3_12 sr_only", "sr_only"],
  ["flex isOpen text-sm", "flex isOpen text-sm"],
])("the patterns for %s leave %s", (classes, left) => {
  const patterns = remarksAbout(`<p class="${classes}">`).hashClasses.map(
    (each) => new RegExp(each.slice(1, -1)),
  );
  expect(
    classes
      .split(" ")
      .filter((name) => !patterns.some((pattern) => pattern.test(name)))
      .join(" "),
  ).toBe(left);
});

test("React's placeholder for an action becomes a pattern, which a URL does not match", async () => {
  const form = (action: string): string => `<form action="${action}"></form>`;
  const source = await update(
    factWith(),
    form("javascript:throw new Error('A React form was unexpectedly submitted.')"),
  );
  expect(source).toContain('<form action:regex=".*React form.*" />');
  expect(await differences(source, form("/send"))).toHaveLength(1);
});
