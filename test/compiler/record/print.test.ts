import { format } from "prettier";
import { describe, expect, test } from "vitest";
import {
  differences,
  expectationIn,
  factWith,
  update,
  type Settings,
} from "../../support/recording.ts";

/** What is recorded for some HTML, without the tags around it. It must hold. */
async function recorded(html: string, settings: Settings = {}): Promise<string> {
  const source = await update(factWith(), html, settings);
  expect(await differences(source, html, settings)).toEqual([]);
  return expectationIn(source)
    .replace(/^<ExpectedOutput>\n|\n<\/ExpectedOutput>$/g, "")
    .replace(/^ {2}/gm, "");
}

describe("React", () => {
  test.each([
    [`<label class="a" for="b">x</label>`, `<label className="a" htmlFor="b">\n  x\n</label>`],
    [
      `<input tabindex="-1" readonly maxlength="3">`,
      `<input tabIndex={-1} readOnly maxLength={3} />`,
    ],
    [`<h2 aria-level="2"></h2>`, `<h2 aria-level={2} />`],
    [
      `<p style="margin-top: 1px; opacity: 0.5"></p>`,
      `<p style={{ marginTop: "1px", opacity: 0.5 }} />`,
    ],
    [
      `<p style="outline-color: none; outline-style: none; outline-width: initial"></p>`,
      `<p style={{ outline: "none" }} />`,
    ],
    [`<p style="css-float: left"></p>`, `<p style={{ float: "left" }} />`],
    [`<p style="-webkit-line-clamp: 2"></p>`, `<p style={{ WebkitLineClamp: 2 }} />`],
    [`<p style="--x: 1"></p>`, `<p style={{ "--x": "1" } as React.CSSProperties} />`],
    [`<p style="top: 0; top: 1px"></p>`, `<p style={"top: 0; top: 1px" as never} />`],
    [`<svg viewBox="0 0 1 1" stroke-width="2"></svg>`, `<svg viewBox="0 0 1 1" strokeWidth="2" />`],
    [`<span type="button"></span>`, `<span {...({ type: "button" } as object)} />`],
    [`<p aria-hidden=""></p>`, `<p aria-hidden={"" as never} />`],
    [`<p title='say "hi"'></p>`, `<p title='say "hi"' />`],
    [`<p title="&amp;amp;"></p>`, `<p title={"&amp;"} />`],
    [`<p>a&nbsp;b &amp; c</p>`, `<p>a&nbsp;b & c</p>`],
    [`<p>{a} &lt;/p&gt;</p>`, `<p>{"{a} </p>"}</p>`],
    [`<p>  a \n b </p>`, `<p>a b</p>`],
    [`<pre> a  b\n</pre>`, `<pre>{" a  b\\n"}</pre>`],
    [`<select><option>a</option></select>`, `<select>\n  <option>a</option>\n</select>`],
  ])("%s", async (html, jsx) => {
    expect(await recorded(html)).toBe(jsx);
  });

  test("JavaScript gets no casts", async () => {
    const html = `<span type="a" style="--x: 1"></span>`;
    expect(await recorded(html, { filename: "a.test.jsx" })).toBe(
      `<span type="a" style={{ "--x": "1" }} />`,
    );
  });
});

test.each([
  ["preact", `<input class="a" tabIndex={0} readOnly style="top: 0" />`],
  ["solid", `<input class="a" tabindex={0} readonly style="top: 0" />`],
  ["vue", `<input class="a" tabindex={0} readonly style="top: 0" />`],
] as const)("%s has its own spelling", async (framework, jsx) => {
  expect(
    await recorded(`<input class="a" tabindex="0" readonly style="top: 0">`, { framework }),
  ).toBe(jsx);
});

test("an SVG attribute that Vue's types lack goes in a spread", async () => {
  expect(
    await recorded(`<svg><radialGradient fr="1"></radialGradient></svg>`, { framework: "vue" }),
  ).toContain(`{...({ fr: "1" } as object)}`);
});

describe("generated ids", () => {
  test.each([
    [
      `<a href="#«r0»"></a><nav id="«r0»" role="menu"></nav>`,
      `<a href:ref="#{menu}" />\n<nav id:ref="menu" role="menu" />`,
    ],
    [
      `<input name="radix-:r1:"><input name="_r_2_">`,
      `<input name:ref="group" />\n<input name:ref="group-2" />`,
    ],
    [
      `<p id="_r_0_" aria-labelledby="_r_0_">Very good</p>`,
      `<p id:ref="very-good" aria-labelledby:ref="very-good">\n  Very good\n</p>`,
    ],
    [
      `<p id="_r_0_" aria-labelledby="_r_0_">"4"</p>`,
      `<p id:ref="label" aria-labelledby:ref="label">\n  "4"\n</p>`,
    ],
    [`<p aria-labelledby="_r_0_ _r_1_"></p>`, `<p aria-labelledby:ref="label label-2" />`],
    [`<svg fill="url(#_r_0_)"></svg>`, `<svg fill:ref="url(#{id})" />`],
  ])("%s", async (html, jsx) => {
    expect(await recorded(html)).toBe(jsx);
  });

  test("follow the generatedIds option", async () => {
    expect(await recorded(`<button id="mui-7"></button>`, { generatedIds: [/^mui-\d+$/] })).toBe(
      `<button id:ref="button" />`,
    );
  });

  test("in a style sheet become a pattern", async () => {
    const chart = (id: string): string => `<style>#${id} a { top: 0 }</style><p id="${id}"></p>`;
    const source = await update(factWith(), chart("_r_0_"));
    expect(await differences(source, chart("_r_5_"))).toEqual([]);
    expect(await differences(source, chart("_r_5_").replace("top", "left"))).not.toEqual([]);
  });
});

test("what is ignored is not written", async () => {
  const ignore = { attributes: [/^data-v-/], classes: [/^css-/] };
  const html = `<p data-v-1 class="css-a b"></p><p class="css-c"></p>`;
  expect(await recorded(html, { ignore })).toBe(`<p className="b" />\n<p />`);
});

describe("html", () => {
  test.each([
    `<my-tag a="1"><p>x</p></my-tag>`,
    `<p @click="go">\`\${a}\\</p>`,
    `<p key="1"></p>`,
    `&#65279;<my-tag></my-tag>`,
    `<math><mi>x</mi></math>`,
  ])("says %s", async (html) => {
    expect(await recorded(html)).toContain("html={`");
  });
});

test("the layout is Prettier's", async () => {
  const html = `<article class="post featured" data-state="open" aria-label="A post with a long label">
    <h1>A title</h1>
    <p>Some text that goes on for long enough to need <a href="/more">a link</a>, and then <b>bold</b> <i>italic</i> words, up to a break.<br>After it: x<sup>2</sup>.</p>
    <p style="position: absolute; transform: translate(100px, 200px) rotate(45deg); min-width: max-content">a</p>
    <p style="--radix-popper-transform-origin: var(--some-other-rather-long-custom-property-name); top: 0">a</p>
    <button type="button" disabled>Save <svg viewBox="0 0 1 1"><path d="${"M0 0 L1 1 ".repeat(9)}"></path></svg></button>
    <pre>${"a line of code\n".repeat(6)}</pre><img alt="" src="a.png"> caption
  </article>`;
  for (const printWidth of [60, 80, 120]) {
    const source = await update(factWith(), html, { prettier: { printWidth } });
    expect(await format(source, { parser: "babel-ts", printWidth })).toBe(source);
  }
});
