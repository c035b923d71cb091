import { expect, vi } from "vitest";
import {
  Choose,
  Click,
  ExpectedAccessible,
  ExpectedCall,
  ExpectedElement,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Press,
  Run,
  Setup,
  state,
  Update,
} from "vitest-facts";
import { CustomerFields, OrderForm, type Order } from "./OrderForm";

const order = state<Order>({
  customer: { name: "Ada", address: { city: "Bath", country: "GB" } },
  gift: false,
});
const customer = order.at("customer");
const onSubmit = vi.fn<(order: Order) => void>();

<Facts name="the order form">
  <Fact name="edits a nested field, which other markup shows">
    <Setup>
      <CustomerFields {...customer.bind()} />
      <p role="status">Dear {order.value.customer.name}</p>
    </Setup>
    <Fill label="Name" value="Grace" />
    <ExpectedElement role="status">Dear Grace</ExpectedElement>
    <Run>{() => expect(customer.value.address).toBe(customer.history[0].address)}</Run>
  </Fact>

  <Fact name="shows a change that comes from its parent">
    <Setup>
      <OrderForm {...order.bind()} />
    </Setup>
    <Update state={customer.at("address").at("city")} to="York" />
    <ExpectedElement label="City" value="York" />
  </Fact>

  <Fact name="cannot be sent without a name">
    <Setup>
      <OrderForm {...order.bind()} />
    </Setup>
    <Fill label="Name" value="" />
    <ExpectedOutput outline>
      <fieldset aria-label="Customer">
        <input aria-label="Name" />
        <input aria-label="City" value="Bath" />
        <select aria-label="Country">
          <option>United Kingdom</option>
          <option>Norway</option>
        </select>
      </fieldset>
      <input type="checkbox" aria-label="Gift wrap" />
      <button disabled>Order</button>
    </ExpectedOutput>
    <ExpectedAccessible />
  </Fact>

  <Fact name="submits the whole order">
    <Setup>
      <OrderForm {...order.bind()} onSubmit={onSubmit} />
    </Setup>
    <Click label="Gift wrap" />
    <Choose label="Country" option="Norway" />
    <Fill label="City" value="Oslo" />
    <Press keys="Enter" />
    <ExpectedCall
      fn={onSubmit}
      args={[
        {
          customer: { name: "Ada", address: { city: "Oslo", country: "NO" } },
          gift: true,
        },
      ]}
    />
  </Fact>
</Facts>;
