import { ExpectedOutput, Fact, Fill, Setup } from "vitest-facts";
import { Basket, Dialog, Rating, Signup } from "./shop";

const items = ["Tea", "Milk"];

<Fact name="form">
  <Setup>
    <Signup />
  </Setup>
  <Fill label="Email" value="ada@example.com" />
  <ExpectedOutput>
    <form
      action="javascript:throw new Error('A React form was unexpectedly submitted. If you called form.submit() manually, consider using form.requestSubmit() instead. If you\'re trying to use event.stopPropagation() in a submit event handler, consider also calling event.preventDefault().')"
      className="form"
    >
      <label htmlFor:ref="input">Email</label>
      <input id:ref="input" type="email" value="ada@example.com" />
      <select>
        <option value="free">Free</option>
        <option value="pro">Pro</option>
      </select>
      <textarea>{"Hello,\n  world"}</textarea>
    </form>
  </ExpectedOutput>
</Fact>;

<Fact name="list">
  <Setup>
    <Basket items={items} />
  </Setup>
  <ExpectedOutput>
    <section style={{ height: "100dvh", opacity: 1 }}>
      <p>
        <b>Total:</b> 2 items
      </p>
      <ul>
        <li id="item-0" className="row">
          Tea
        </li>
        <li id="item-1" className="row">
          Milk
        </li>
      </ul>
    </section>
  </ExpectedOutput>
</Fact>;

<Fact name="list, edited by hand">
  <Setup>
    <Basket items={items} />
  </Setup>
  <ExpectedOutput>
    <section diff:partial>
      {/* The count comes first. */}
      <p>
        <b>Total: </b>
        {items.length} items
      </p>
      <ul>
        {items.map((item) => (
          <li id:ignore className="row">
            {item}
          </li>
        ))}
      </ul>
    </section>
  </ExpectedOutput>
</Fact>;

<Fact name="portal">
  <Setup>
    <Dialog />
  </Setup>
  <ExpectedOutput>
    <div role="dialog" aria-labelledby:ref="label">
      <h2 id:ref="label">Sure?</h2>
      <svg viewBox="0 0 8 8">
        <linearGradient id:ref="linearGradient" />
        <path d="M0 0h8" strokeWidth="1" fill:ref="url(#{linearGradient})" />
      </svg>
    </div>
  </ExpectedOutput>
</Fact>;

<Fact name="custom element">
  <Setup>
    <Rating />
  </Setup>
  <ExpectedOutput
    html={`
      <star-rating value="3">
        <p>Fair</p>
      </star-rating>
    `}
  />
</Fact>;
