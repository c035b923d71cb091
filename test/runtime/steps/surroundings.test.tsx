import { beforeEach, describe, expect, vi } from "vitest";
import { Click, ExpectedOutput, Fact, Facts, Run, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const Copy = () => <button onClick={() => navigator.clipboard.writeText("link")}>Copy</button>;
const traces = () => [
  HTMLElement.prototype.focus,
  navigator.clipboard,
  Element.prototype.scrollIntoView,
  globalThis.ResizeObserver,
  location.href,
];
let before: unknown[] = [];
beforeEach(() => {
  before = traces();
  return () => traces().forEach((trace, index) => expect(trace).toBe(before[index]));
});

<Facts name="a fact's surroundings, which end with it">
  <Fact name="has the location of its url" url="/orders/7?tab=lines#top">
    <Setup>
      <p>{location.pathname + location.search + location.hash}</p>
    </Setup>
    <ExpectedOutput>
      <p>/orders/7?tab=lines#top</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="may be on another origin" url="https://shop.test/cart">
    <Setup>
      <p>{location.href}</p>
    </Setup>
    <ExpectedOutput>
      <p>https://shop.test/cart</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="may navigate">
    <Setup>
      <button onClick={() => history.pushState({}, "", "/next")} />
    </Setup>
    <Click role="button" />
    <Run>{() => expect(location.pathname).toBe("/next")}</Run>
  </Fact>
  <Fact fails name={failure("a url that is none", "must be a path or a URL")} url="http://">
    <Setup>
      <p />
    </Setup>
    <Run>{() => {}}</Run>
  </Fact>
  <Fact name="has the browser methods that libraries call">
    <Setup>
      <p id="1a">Text</p>
    </Setup>
    <Run>
      {({ screen }) => {
        const element = screen.getByText("Text");
        expect(document).toBeInstanceOf(Document);
        expect(getComputedStyle(element).animationName).toBe("none");
        expect(getComputedStyle(element).transform).toBe("none");
        element.scrollIntoView();
        element.setPointerCapture(1);
        expect(element.hasPointerCapture(1)).toBe(true);
        element.releasePointerCapture(1);
        expect(element.hasPointerCapture(1)).toBe(false);
        new ResizeObserver(() => {}).observe(element);
        new IntersectionObserver(() => {}).observe(element);
        expect(matchMedia("print").matches).toBe(false);
        // React Aria gives it a value, which stays in a warm worker.
        expect(() => visualViewport).not.toThrow();
        expect(CSS.escape("1a:b")).toBe("\\31 a\\:b");
      }}
    </Run>
  </Fact>
  <Fact name="has a clipboard">
    <Setup>
      <Copy />
    </Setup>
    <Click text="Copy" />
    <Run>{async () => expect(await navigator.clipboard.readText()).toBe("link")}</Run>
  </Fact>
</Facts>;

describe("with the project's own mocks", () => {
  const writeText = vi.fn();
  beforeEach(() => {
    Object.defineProperty(navigator, "clipboard", { value: { writeText }, configurable: true });
    vi.spyOn(window, "confirm").mockReturnValueOnce(true);
    vi.stubGlobal("matchMedia", () => ({ matches: true }));
    return () => {
      Reflect.deleteProperty(navigator, "clipboard");
      vi.unstubAllGlobals();
    };
  });

  <Fact name="keeps them">
    <Setup>
      <Copy />
    </Setup>
    <Click text="Copy" />
    <Run>{() => expect(writeText).toHaveBeenCalledWith("link")}</Run>
    <Run>{() => expect(matchMedia("print").matches).toBe(true)}</Run>
    <Run>{() => expect(confirm("Sure?")).toBe(true)}</Run>
  </Fact>;
});
