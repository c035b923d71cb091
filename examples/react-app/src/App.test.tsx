import { Click, ExpectedElement, Fact, Fill, Setup } from "vitest-facts";
import { App } from "./App";

<Fact name="asks for an opinion after an order">
  <Setup>
    <App />
  </Setup>
  <Fill label="Name" value="Ada" />
  <Click role="button" name="Order" />
  <ExpectedElement role="table" name="How did we do, Ada?" />
  <ExpectedElement label="Name" absent />
</Fact>;
