import { expect, vi } from "vitest";
import { Fact, Facts, Respond, Run, Setup } from "vitest-facts";

const loaded = vi.hoisted(() => vi.fn());
vi.mock("../../../runtime/doubles/http/clients.ts", (original) => {
  loaded();
  return original();
});
// Whichever fact runs first, the HTTP clients load no earlier than the one that needs them.
let responded = false;

<Facts name="the HTTP clients">
  <Fact name="are not loaded by a fact without a Respond">
    <Setup>
      <hr />
    </Setup>
    <Run>{() => expect(loaded).toHaveBeenCalledTimes(responded ? 1 : 0)}</Run>
  </Fact>
  <Fact name="are loaded by a fact with one">
    <Respond get="/a" />
    <Setup>
      <hr />
    </Setup>
    <Run>{() => (responded = true)}</Run>
    <Run>{() => expect(loaded).toHaveBeenCalledOnce()}</Run>
  </Fact>
</Facts>;
