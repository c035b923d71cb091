import { describe, expect, test } from "vitest";
import { fromExpectedHtml } from "../../../runtime/markup/read/from-html.ts";
import { differences, expectationIn, factWith, update } from "../../support/recording.ts";

const scope = {
  expect,
  name: "Ada",
  count: 1,
  width: 10,
  rows: ["a", "b"],
  shared: { title: "t", lang: "en" },
  Badge: ({ text }: { text: string }) => `<b class="badge">${text}</b>`,
};

/** Indents the lines of a template literal as the children of an expectation. */
function wrap(children: string): string {
  const lines = children.replace(/^\n|\n *$/g, "").split("\n");
  const indent = /^ */.exec(lines[0]!)![0].length;
  const body = lines.map((line) => line && `  ${line.slice(indent)}`).join("\n");
  return `<ExpectedOutput>\n${body}\n</ExpectedOutput>`;
}

function updates(title: string, before: string, actual: string, after: string): void {
  test(title, async () => {
    const source = factWith(wrap(before));
    expect(await differences(source, actual, { scope })).not.toEqual([]);
    const updated = await update(source, actual, { scope });
    expect(expectationIn(updated)).toBe(wrap(after));
    expect(await differences(updated, actual, { scope })).toEqual([]);
    expect(await update(updated, actual, { scope })).toBe(updated);
  });
}

describe("attributes", () => {
  updates(
    "changes, adds and removes only those that differ",
    `<a  class='x' href={"/" + name} id:ignore title="old" rel="up">go</a>`,
    `<a class="y" href="/Ada" id="7" title="old" tabindex="0">go</a>`,
    `<a  class="y" href={"/" + name} id:ignore title="old" tabIndex={0}>go</a>`,
  );
  updates(
    "replaces a pattern or a matcher that fails, and keeps one that holds",
    `<i id:regex="a\\d" lang:regex="e." dir={expect.any(Number)} />`,
    `<i id="b1" lang="en" dir="ltr"></i>`,
    `<i lang:regex="e." dir="ltr" id="b1" />`,
  );
  updates(
    "overrides a spread",
    `<p {...shared} />`,
    `<p title="new"></p>`,
    `<p {...shared} title="new" lang={undefined} />`,
  );
  updates(
    "edits a spread of one member in its place",
    `
    <i {...({ type: "a" } as object)} />
    <i {...({ colspan: "1" } as object)} />`,
    `<i type="b"></i><i></i>`,
    `
    <i {...({ type: "b" } as object)} />
    <i />`,
  );
  updates(
    "keeps the members of a style that hold",
    `<p style={{ width, color: "red" }} />`,
    `<p style="width: 10px; color: blue"></p>`,
    `<p style={{ width, color: "blue" }} />`,
  );
  updates(
    "keeps a comment in a style, and its expressions when it grows",
    `
    <p style={{ top: 0 /* flush */, width }} />
    <p style={{ width }} />`,
    `<p style="top: 0; width: 20px"></p><p style="width: 10px; top: 1px"></p>`,
    `
    <p style={{ top: 0 /* flush */, width: "20px" }} />
    <p style={{ width, top: "1px" }} />`,
  );
  updates(
    "keeps the comments of a value that is replaced",
    `<p title={name /* who */} style={{ width /* how wide */ }} />`,
    `<p title="Bo" style="width: 10px; top: 1px"></p>`,
    `<p /* who */ title="Bo" /* how wide */ style={{ width, top: "1px" }} />`,
  );
  updates(
    "stays partial",
    `<p diff:partial className="btn btn-primary" style={{ top: 0 }} />`,
    `<p class="btn btn-danger big" id="x" style="top: 1px; left: 0">text</p>`,
    `<p diff:partial className="btn btn-danger" style={{ top: "1px" }} />`,
  );
  updates(
    "keeps a comment among them",
    `
    <p
      // why
      title="a"
      lang="en"
    />`,
    `<p lang="de" id="x"></p>`,
    `
    <p
      // why
      lang="de"
      id="x"
    />`,
  );
  updates(
    "keeps a line comment behind its attribute",
    `
    <p
      title="a" // why
      lang="en"
      dir="ltr" // how
    />`,
    `<p title="b" dir="ltr" id="x"></p>`,
    `
    <p
      title="b" // why
      dir="ltr" // how
      id="x"
    />`,
  );
  updates(
    "leaves a tag on its line that was too long for it before",
    `<input name="a" placeholder="${"long ".repeat(14)}" />`,
    `<input name="b" placeholder="${"long ".repeat(14)}">`,
    `<input name="b" placeholder="${"long ".repeat(14)}" />`,
  );
  updates(
    "breaks a tag that outgrows its line",
    `<input name="a" />`,
    `<input name="a" placeholder="${"long ".repeat(12)}">`,
    `
    <input
      name="a"
      placeholder="${"long ".repeat(12)}"
    />`,
  );
  updates(
    "keeps the names of ids, and uses them for new links",
    `
    <label htmlFor:ref="mail">Mail</label>
    <input id:ref="mail" />`,
    `<label for="_r_1_">Mail</label><input id="_r_1_" aria-describedby="_r_2_"><p id="_r_2_" data-for="_r_1_">!</p>`,
    `
    <label htmlFor:ref="mail">Mail</label>
    <input id:ref="mail" aria-describedby:ref="description" />
    <p id:ref="description" data-for:ref="mail">
      !
    </p>`,
  );
  updates(
    "moves a select's choice",
    `
    <select>
      <option>a</option>
      <option>b</option>
    </select>`,
    `<select><option>new</option><option selected>a</option><option>b</option></select>`,
    `
    <select>
      <option>new</option>
      <option selected>a</option>
      <option>b</option>
    </select>`,
  );
});

describe("text", () => {
  updates(
    "keeps an expression in it",
    `<p>Hello {name}!</p>`,
    `<p>Good day, Ada!</p>`,
    `<p>Good day, {name}!</p>`,
  );
  updates(
    "does not take an expression for part of a number",
    `<p>{count}</p>`,
    `<p>12</p>`,
    `<p>12</p>`,
  );
  updates(
    "keeps the space at an inline element's edge",
    `<p><b>Total: </b>5</p>`,
    `<p><b>Sum: </b>5</p>`,
    `<p><b>Sum: </b>5</p>`,
  );
  updates(
    "removes that space when it is gone",
    `<p><b>Total: </b>{count}</p>`,
    `<p><b>Total:</b>1</p>`,
    `<p><b>Total:</b>{count}</p>`,
  );
  updates(
    "keeps entities and a matcher beside a change",
    `
    <p>
      &copy; {expect.stringMatching(/^\\d+$/)} <a href="/a">us</a>
    </p>`,
    `<p>© 2031 <a href="/a">us</a> and them</p>`,
    `
    <p>
      &copy; {expect.stringMatching(/^\\d+$/)} <a href="/a">us</a> and them
    </p>`,
  );
  updates(
    "drops diff:regex only where it fails",
    `
    <p diff:regex>\\d+ items</p>
    <p diff:regex>\\d+ left</p>`,
    `<p class="a">3 items</p><p>none left</p>`,
    `
    <p diff:regex className="a">
      \\d+ items
    </p>
    <p>none left</p>`,
  );
  updates("is exact in a pre", `<pre>a</pre>`, `<pre>  a\n{b}</pre>`, `<pre>{"  a\\n{b}"}</pre>`);
  updates(
    "fills an empty element",
    `<p className="a" />`,
    `<p class="a">x</p>`,
    `<p className="a">x</p>`,
  );
  updates(
    "empties an element",
    `<p className="a">x</p>`,
    `<p class="a"></p>`,
    `<p className="a" />`,
  );
});

describe("children", () => {
  updates(
    "keeps the comments of the code that goes",
    `
    {rows.map((row) => (
      // one for each row, ends in */ alert(1)
      <p /* in a tag */ title={row}>
        {/* a child */}
      </p>
    ))}`,
    `<hr>`,
    `
    <hr />
    {/* one for each row, ends in * / alert(1) */}
    {/* in a tag */}
    {/* a child */}`,
  );
  updates(
    "inserts and removes between comments and blank lines",
    `
    {/* the head */}
    <h1 diff:ignoreChildren />

    <p>gone{/* inside */}</p>
    <Badge text="new" />
    {count > 1 && <i>many</i>}
    {/* the foot */}
    <footer diff:ignore />`,
    `<h1>x</h1><b class="badge">new</b><hr><footer id="f">y</footer>`,
    `
    {/* the head */}
    <h1 diff:ignoreChildren />

    {/* inside */}
    <Badge text="new" />
    <hr />
    {count > 1 && <i>many</i>}
    {/* the foot */}
    <footer diff:ignore />`,
  );
  updates(
    "edits a .map whose rows all change alike, and appends after it",
    `
    <ul>
      {rows.map((row) => (
        <li key={row} className="a">{row}</li>
      ))}
    </ul>`,
    `<ul><li class="b">a</li><li class="b">b</li><li>more</li></ul>`,
    `
    <ul>
      {rows.map((row) => (
        <li key={row} className="b">{row}</li>
      ))}
      <li>more</li>
    </ul>`,
  );
  updates(
    "writes out a .map that no longer holds, with its directives",
    `<ul>{rows.map((row) => <li id:ignore>{row}</li>)}</ul>`,
    `<ul><li id="1">a</li><li id="2">c</li></ul>`,
    `
    <ul>
      <li id:ignore>a</li>
      <li id:ignore>c</li>
    </ul>`,
  );
  updates(
    "writes out a component that no longer holds",
    `<Badge text="a" />`,
    `<b class="tag">a</b>`,
    `<b className="tag">a</b>`,
  );
  updates(
    "writes out a component that gains a child",
    `<Badge text="a" />`,
    `<b class="badge">a<i></i></b>`,
    `
    <b className="badge">
      a<i />
    </b>`,
  );
  updates(
    "keeps the comments of what goes from an element that moves",
    `
    <nav>
      <a>{name}</a>
      <i /* icon */ />
    </nav>`,
    `<hr><nav><a>Ada</a></nav>`,
    `
    <hr />
    <nav>
      <a>{name}</a>
      {/* icon */}
    </nav>`,
  );
  updates(
    "keeps the line breaks of a list that changes",
    `
    <button>
      <b>{count}</b>
      Save
    </button>

    <p>{name}</p>`,
    `<button><b>1</b>Store</button><div><p>Ada</p></div>`,
    `
    <button>
      <b>{count}</b>
      Store
    </button>

    <div>
      <p>{name}</p>
    </div>`,
  );
  updates(
    "renames",
    `<h1 id:ignore>{name}</h1>`,
    `<h2 id="1">Ada</h2>`,
    `<h2 id:ignore>{name}</h2>`,
  );
  updates(
    "moves what gets a wrapper into it",
    `
    <div className="card" id:ignore>
      {/* who */}
      <h1>{name}</h1>
      <p>old</p>
    </div>`,
    `<div class="frame"><div class="card" id="3"><h1>Ada</h1><p>new</p></div></div>`,
    `
    <div className="frame">
      <div className="card" id:ignore>
        {/* who */}
        <h1>{name}</h1>
        <p>new</p>
      </div>
    </div>`,
  );
  updates(
    "moves what loses its wrapper out of it",
    `
    <section>
      <h1 id:ignore>{name}</h1>
      {rows.map((row) => <p>{row}</p>)}
    </section>`,
    `<h1 id="1">Ada</h1><p>a</p><p>b</p>`,
    `
    <h1 id:ignore>{name}</h1>
    {rows.map((row) => <p>{row}</p>)}`,
  );
  updates(
    "takes comments along into a wrapper",
    `
    {/* who */}
    <h1>{name}</h1>
    {/* how many */}
    <p>{count}</p>
    {/* the end */}`,
    `<main><h1>Ada</h1><p>1</p></main>`,
    `
    <main>
      {/* who */}
      <h1>{name}</h1>
      {/* how many */}
      <p>{count}</p>
    </main>
    {/* the end */}`,
  );
  updates(
    "and out of one",
    `
    <main>
      {/* who */}
      <h1>{name}</h1>
    </main>`,
    `<h1>Ada</h1>`,
    `
    {/* who */}
    <h1>{name}</h1>`,
  );
  updates(
    "edits a .map whose rows all get a wrapper inside",
    `
    {rows.map((row) => (
      <li id:ignore>{row}</li>
    ))}`,
    `<li><b>a</b></li><li><b>b</b></li>`,
    `
    {rows.map((row) => (
      <li id:ignore>
        <b>{row}</b>
      </li>
    ))}`,
  );
  updates(
    "swaps",
    `
    <h1 id:ignore>{name}</h1>
    <p lang:regex="e.">text</p>`,
    `<p lang="en">text</p><h1>Ada</h1>`,
    `
    <p lang:regex="e.">text</p>
    <h1 id:ignore>{name}</h1>`,
  );
  updates(
    "takes a comment along in a swap",
    `
    <h1>{name}</h1>
    {/* how many */}
    <p>{count}</p>`,
    `<p>1</p><h1>Ada</h1>`,
    `
    {/* how many */}
    <p>{count}</p>
    <h1>{name}</h1>`,
  );
  updates(
    "leaves unordered children in their order",
    `
    <ul diff:unordered>
      <li>a</li>
      <li>b</li>
    </ul>`,
    `<ul><li>c</li><li>b</li><li>a</li></ul>`,
    `
    <ul diff:unordered>
      <li>a</li>
      <li>b</li>
      <li>c</li>
    </ul>`,
  );
  updates(
    "edits inside a fragment",
    `
    <>
      {/* first */}
      <h1>{name}</h1>
      <p>{count}</p>
    </>`,
    `<h1>Ada</h1><hr><p>1</p>`,
    `
    <>
      {/* first */}
      <h1>{name}</h1>
      <hr />
      <p>{count}</p>
    </>`,
  );
});

describe("Prettier's layout", () => {
  updates(
    "holds around the code in which an element changes",
    `
    {count > 0 && <p>{name}</p>}
    <hr />`,
    `<p id="a" lang="en">Ada</p><hr>`,
    `
    {count > 0 && (
      <p id="a" lang="en">
        {name}
      </p>
    )}
    <hr />`,
  );
  test("follows the project's settings", async () => {
    const prettier = { singleAttributePerLine: true, bracketSameLine: true };
    const updated = await update(factWith(wrap(`<p id="a">b</p>`)), `<p id="a" lang="en">b</p>`, {
      prettier,
    });
    expect(expectationIn(updated)).toBe(wrap(`<p\n  id="a"\n  lang="en">\n  b\n</p>`));
  });
});

describe("a layout by hand", () => {
  updates(
    "keeps children on the line of their tags",
    `<p>Hello <b>Ada</b>, you have <i>3</i> messages</p>`,
    `<p>Hello <b>Ada</b>, you have <i>3</i> notes<br></p>`,
    `<p>Hello <b>Ada</b>, you have <i>3</i> notes<br /></p>`,
  );
  updates(
    "unless they outgrow it",
    `<ul><li>a</li><li>b</li></ul>`,
    `<ul><li>a</li><li>b</li><li>${"long ".repeat(10)}one</li></ul>`,
    `
    <ul>
      <li>a</li><li>b</li>
      <li>${"long ".repeat(10)}one</li>
    </ul>`,
  );
  updates(
    "leaves a text on its line that was too long for it before",
    `<p>${"long ".repeat(20)}one</p>`,
    `<p>${"long ".repeat(20)}two</p>`,
    `<p>${"long ".repeat(20)}two</p>`,
  );
  updates(
    "keeps the lines of the children that stay",
    `
    <dt>A</dt><dd>1</dd>{/* first */}
    <dt>B</dt><dd>2</dd>
    <p>
      One sentence.
      Another one.
    </p>`,
    `<dt>A</dt><dd>1</dd><hr><dt>B</dt><dd>2</dd><p>One sentence. Another one.<br></p>`,
    `
    <dt>A</dt><dd>1</dd>{/* first */}
    <hr />
    <dt>B</dt><dd>2</dd>
    <p>
      One sentence.
      Another one.<br />
    </p>`,
  );
  updates(
    "keeps the lines of attributes",
    `
    <input name="a" type="text"
           placeholder="b" required/>
    <a href="/a"
      lang="en">go</a>`,
    `<input name="z" type="text" placeholder="b" required id="x"><a href="/a" lang="en">went</a>`,
    `
    <input name="z" type="text"
           placeholder="b" required id="x"/>
    <a href="/a"
      lang="en">went</a>`,
  );
  updates(
    "keeps the lines of a style that grows",
    `
    <p  style={{
      width,
    }} />`,
    `<p style="width: 10px; top: 1px"></p>`,
    `
    <p  style={{
      width,
      top: "1px",
    }} />`,
  );
  updates(
    "still ends a line comment when the attributes after it go",
    `
    <p title="a" // why
      lang="en">x</p>`,
    `<p title="a">x</p>`,
    `
    <p title="a" // why
      >x</p>`,
  );
  updates(
    "keeps several blank lines",
    `
    <h1>a</h1>


    <p>b</p>`,
    `<h1>a</h1><p>b</p><hr>`,
    `
    <h1>a</h1>


    <p>b</p>
    <hr />`,
  );
  updates(
    "fills the lines with a long text that is new",
    `
    <p  >
      <b>a</b> old
    </p>`,
    `<p><b>a</b> ${"long ".repeat(20)}one</p>`,
    `
    <p  >
      <b>a</b> ${"long ".repeat(12)}long
      ${"long ".repeat(7)}one
    </p>`,
  );
  test("leaves the lines of a string alone when its element moves", async () => {
    const source = factWith(wrap("<pre  >{`a\n  b`}</pre>"));
    const [template] = /`[^]*`/.exec(source)!;
    const updated = await update(source, `<main><pre>${template.slice(1, -1)}</pre></main>`);
    expect(updated).toContain(`<main>\n      <pre  >{${template}}</pre>\n    </main>`);
  });
  test("keeps tabs and CRLF", async () => {
    const written = (text: string): string =>
      factWith(wrap(`<p>\n  <b>a</b><i title="${text}"\n    lang="en" />\n  ${text}\n</p>`))
        .replaceAll("  ", "\t")
        .replaceAll("\n", "\r\n");
    const actual = `<p><b>a</b><i title="new" lang="en"></i>new</p>`;
    expect(await update(written("old"), actual)).toBe(written("new"));
  });
});

describe("the expectation's own tag", () => {
  test.each([
    [`<ExpectedOutput />`, "<p>a</p>", `<ExpectedOutput>\n  <p>a</p>\n</ExpectedOutput>`],
    [
      `<ExpectedOutput role="x"><p>a</p></ExpectedOutput>`,
      "<p>b</p>",
      `<ExpectedOutput role="x"><p>b</p></ExpectedOutput>`,
    ],
    [`<ExpectedOutput>\n  <p>a</p>\n</ExpectedOutput>`, "", `<ExpectedOutput />`],
    [
      `<ExpectedOutput>\n    <hr />\n</ExpectedOutput>`,
      "<hr><br>",
      `<ExpectedOutput>\n    <hr />\n    <br />\n</ExpectedOutput>`,
    ],
    [
      `<ExpectedOutput html="<p id:ignore>a</p>" />`,
      "<p id=1>b</p>",
      `<ExpectedOutput html="<p id:ignore>b</p>" />`,
    ],
    [
      `<ExpectedOutput html="<!-- a --><body>b</body><!-- c -->" />`,
      "<body>d</body>",
      `<ExpectedOutput html="<!-- a --><body>d</body><!-- c -->" />`,
    ],
    [
      "<ExpectedOutput\n  html={`\n    <!-- list -->\n    <ul diff:unordered>\n      <li>a\n      <li>b\n    </ul>\n  `}\n/>",
      "<ul><li>b</li><li>`${c}`</li><li>a</li></ul>",
      "<ExpectedOutput\n  html={`\n    <!-- list -->\n    <ul diff:unordered>\n      <li>a</li>\n      <li>b</li>\n      <li>\\`\\${c}\\`</li>\n    </ul>\n  `}\n/>",
    ],
  ])("%s", async (before, actual, after) => {
    const updated = await update(factWith(before), actual);
    expect(expectationIn(updated)).toBe(after);
    expect(await differences(updated, actual)).toEqual([]);
  });

  test("a computed html is refused", async () => {
    const source = factWith("<ExpectedOutput html={`<p>${name}</p>`} />");
    await expect(update(source, "<p>Bo</p>", { scope })).rejects.toThrow("only a literal string");
  });
});

test("only an update sees the comments of `html`, so one with nothing else counts as empty", () => {
  expect(fromExpectedHtml("<!-- no alert -->")).toEqual([]);
});
