// What a DOM drops or respells must not change a verdict.
import { ExpectedOutput, Fact, Facts, Setup } from "vitest-facts";
import { failure } from "../support/failure.ts";

/** The ways in which frameworks set a style. React's and Preact's is the first. */
const WRITERS = {
  "as a member": (style, property, value) => (style[property] = value),
  "by setProperty()": (style, property, value) => style.setProperty(property, value),
  "as cssText": (style, property, value) => (style.cssText += `${property}: ${value}`),
};

const DROPPED = [
  ["height", "100dvh"],
  ["-webkit-line-clamp", "2"],
  ["color", "oklch(50% 0.1 200)"],
  ["width", "min(10px, 5%)"],
  ["border-top", "1px solid var(--line)"],
  ["flex", "1 1 0"],
];

const Styled = ({ write }) => (
  <p style={{ top: 0 }} ref={(node) => void (node && write(node.style))} />
);

<Facts name="a declaration that a DOM drops">
  {Object.entries(WRITERS).flatMap(([way, write]) =>
    DROPPED.map(([property, value]) => (
      <Facts name={`${property}, set ${way},`}>
        <Fact name="can be expected">
          <Setup>
            <Styled write={(style) => write(style, property, value)} />
          </Setup>
          <ExpectedOutput html={`<p style="top: 0; ${property}: ${value}">`} />
        </Fact>
        <Fact fails name={failure(`cannot be left out (${property} ${way})`, new RegExp(property))}>
          <Setup>
            <Styled write={(style) => write(style, property, value)} />
          </Setup>
          <ExpectedOutput timeout={1} html='<p style="top: 0">' />
        </Fact>
      </Facts>
    )),
  )}
  <Fact name="is gone once it is removed">
    <Setup>
      <Styled write={(style) => ((style.height = "100dvh"), style.removeProperty("height"))} />
    </Setup>
    <ExpectedOutput>
      <p style={{ top: 0 }} />
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("replaces the value before it", /100dvh/)}>
    <Setup>
      <Styled write={(style) => (style.top = "100dvh")} />
    </Setup>
    <ExpectedOutput timeout={1}>
      <p style={{ top: 0 }} />
    </ExpectedOutput>
  </Fact>
  <Fact name="need not be expected if Chromium drops it too">
    <Setup>
      <p style={{ top: 0, width: "NaNpx", MozAppearance: "none" }} />
    </Setup>
    <ExpectedOutput>
      <p style={{ top: 0 }} />
    </ExpectedOutput>
  </Fact>
</Facts>;

<Facts name="a style that a DOM may turn into another">
  {[
    [{ fontFamily: '"serif"' }, { fontFamily: "serif" }],
    [{ width: "calc(100%+ 2px)" }, { width: "calc(100% + 2px)" }],
    [{ color: "hsl(0, 100, 50)" }, { color: "red" }],
    [{ color: "rgba(255 0 0 1)" }, { color: "red" }],
    [{ transform: "scale(0px)" }, { transform: "scale(0)" }],
    [{ WebkitUserSelect: "none" }, {}],
    [
      { fontKerning: "none", font: "1px a" },
      { font: "1px a", fontKerning: "none" },
    ],
  ].map(([actual, expected]) => (
    <Fact fails name={failure(`differs: ${JSON.stringify(actual)}`, /\[style\]/)}>
      <Setup>
        <p style={actual} />
      </Setup>
      <ExpectedOutput timeout={1}>
        <p style={expected} />
      </ExpectedOutput>
    </Fact>
  ))}
</Facts>;

const SHAPES =
  "<svg><title>A</title><a><circle></circle></a><foreignObject><p><b>B</b></p></foreignObject></svg>";
const filledWith = (create) => (node) => node?.replaceChildren(create());

<Facts name="namespaces">
  <Fact name="are right in parsed markup">
    <Setup>
      <div dangerouslySetInnerHTML={{ __html: SHAPES }} />
    </Setup>
    <ExpectedOutput html={`<div>${SHAPES}</div>`} />
  </Fact>
  <Fact name="are right in markup that is parsed inside an <svg>">
    <Setup>
      <svg dangerouslySetInnerHTML={{ __html: "<g><circle></circle></g><style></style>" }} />
    </Setup>
    <ExpectedOutput>
      <svg>
        <g>
          <circle />
        </g>
        <style />
      </svg>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("tell an HTML element from a shape", /html:circle/)}>
    <Setup>
      <svg ref={filledWith(() => document.createElement("circle"))} />
    </Setup>
    <ExpectedOutput timeout={1}>
      <svg>
        <circle />
      </svg>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("tell an <svg> that is HTML", /html:svg/)}>
    <Setup>
      <p ref={filledWith(() => document.createElement("svg"))} />
    </Setup>
    <ExpectedOutput timeout={1}>
      <p>
        <svg />
      </p>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("tell an SVG link from an HTML link", /svg:a/)}>
    <Setup>
      <p ref={filledWith(() => document.createElementNS("http://www.w3.org/2000/svg", "a"))} />
    </Setup>
    <ExpectedOutput timeout={1}>
      <p>
        <a />
      </p>
    </ExpectedOutput>
  </Fact>
</Facts>;
