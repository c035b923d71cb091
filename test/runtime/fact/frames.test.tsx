import { expect } from "vitest";
import { Fact, Facts, Run, Setup } from "vitest-facts";

/** Animation libraries keep the function that they find as they load. */
const nextFrame = requestAnimationFrame;

for (const fakeTimers of [false, true]) {
  <Facts name={`a frame that is pending as a fact ends, with fakeTimers=${fakeTimers}`}>
    <Fact name="is left" fakeTimers={fakeTimers}>
      <Setup>{null}</Setup>
      <Run>{() => expect(nextFrame(() => {})).toBeDefined()}</Run>
    </Fact>
    <Fact name="does not stop the frames of the next" timeout={2000}>
      <Setup>{null}</Setup>
      <Run>{() => expect(new Promise(nextFrame)).resolves.toBeTypeOf("number")}</Run>
    </Fact>
  </Facts>;
}

<Facts name="an animation" skip={!("animate" in Element.prototype)}>
  <Fact name="may be cancelled">
    <Setup>
      <p />
    </Setup>
    <Run>{({ container }) => container.animate([], 500).cancel()}</Run>
    <Run>{() => new Promise((resolve) => setTimeout(resolve, 5))}</Run>
  </Fact>
  <Fact name="is `this` in its handlers">
    <Setup>
      <p />
    </Setup>
    <Run>
      {async ({ container }) => {
        const animation = container.animate([], 1);
        const self = await new Promise((resolve) => {
          animation.onfinish = function () {
            resolve([this]);
          };
        });
        expect(self[0]).toBe(animation);
      }}
    </Run>
  </Fact>
</Facts>;
