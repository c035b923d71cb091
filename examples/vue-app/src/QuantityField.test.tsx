import { expect } from "vitest";
import { Click, ExpectedOutput, Fact, Run, Setup, state } from "vitest-facts";
import QuantityField from "./QuantityField.vue";

const quantity = state(1);

<Fact name="counts up to its maximum">
  <Setup>
    <QuantityField max={2} {...quantity.bind("modelValue", "onUpdate:modelValue")} />
  </Setup>
  <Click role="button" name="More" />
  <ExpectedOutput outline>
    <div role="group" aria-label="Quantity">
      <button>Fewer</button>
      <output>2</output>
      <button disabled>More</button>
    </div>
  </ExpectedOutput>
  <Run>{() => expect(quantity.history).toEqual([1, 2])}</Run>
</Fact>;
