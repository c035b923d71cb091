import { Click, ExpectedOutput, Fact, Fill, Setup } from "vitest-facts";
import { App } from "./App";

<Fact name="asks for an opinion after an order">
  <Setup>
    <App />
  </Setup>
  <Fill label="Name" value="Ada" />
  <Click role="button" name="Order" />
  <ExpectedOutput selector="caption">
    <caption>How did we do, Ada?</caption>
  </ExpectedOutput>
  <ExpectedOutput label="Name" />
</Fact>;
