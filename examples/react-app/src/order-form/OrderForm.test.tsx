import { expect } from "vitest";
import {
  Choose,
  Click,
  ExpectedAccessible,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Press,
  Run,
  Setup,
  Update,
  state,
} from "vitest-facts";
import { CustomerFields, OrderForm, type Order } from "./OrderForm";

const order = state<Order>({
  customer: { name: "Ada", address: { city: "Bath", country: "GB" } },
  gift: false,
});
const customer = order.at("customer");
const submitted = state<Order | null>(null);

<Facts name="the order form">
  <Fact name="edits a nested field, which other markup shows">
    <Setup>
      <CustomerFields {...customer.bind()} />
      <p role="status">Dear {order.value.customer.name}</p>
    </Setup>
    <Fill label="Name" value="Grace" />
    <ExpectedOutput role="status">
      <p role="status">Dear Grace</p>
    </ExpectedOutput>
    <Run>{() => expect(customer.value.address).toBe(customer.history[0].address)}</Run>
  </Fact>

  <Fact name="shows a change that comes from its parent">
    <Setup>
      <OrderForm {...order.bind()} />
    </Setup>
    <Update state={customer.at("address").at("city")} to="York" />
    <ExpectedOutput label="City">
      <input value="York" />
    </ExpectedOutput>
  </Fact>

  <Fact name="cannot be sent without a name">
    <Setup>
      <OrderForm {...order.bind()} />
    </Setup>
    <Fill label="Name" value="" />
    <ExpectedOutput role="button">
      <button disabled>Order</button>
    </ExpectedOutput>
    <ExpectedAccessible />
  </Fact>

  <Fact name="submits the whole order">
    <Setup>
      <OrderForm {...order.bind()} onSubmit={submitted.set} />
    </Setup>
    <Click label="Gift wrap" />
    <Choose label="Country" option="Norway" />
    <Fill label="City" value="Oslo" />
    <Press keys="Enter" />
    <Run>
      {() =>
        expect(submitted.value).toEqual({
          customer: { name: "Ada", address: { city: "Oslo", country: "NO" } },
          gift: true,
        })
      }
    </Run>
  </Fact>
</Facts>;
