import { expect, test } from "vitest";
import {
  Click,
  ExpectedAccessible,
  ExpectedElement,
  ExpectedFocus,
  ExpectedOutput,
  Fact,
  Run,
  Setup,
} from "vitest-facts";

<Fact name="has other markup">
  <Setup>
    <h1>Fruit</h1>
    <ul className="theme">
      <li>Apple</li>
      <li>Pear</li>
      <li className="sold">Plum</li>
    </ul>
  </Setup>
  <ExpectedOutput role="list">
    <ul>
      <li>Apple</li>
      <li>Peach</li>
      <li className="fresh">Plum</li>
    </ul>
  </ExpectedOutput>
  <Click role="heading" />
</Fact>;

<Fact name="lacks an element">
  <Setup>
    <h1>Fruit</h1>
  </Setup>
  <ExpectedOutput role="alert">
    <p role="alert">Sold out</p>
  </ExpectedOutput>
</Fact>;

<Fact name="has two matches">
  <Setup>
    <button>One</button>
    <button>Two</button>
  </Setup>
  <ExpectedFocus role="button" />
</Fact>;

<Fact name="has another outline">
  <Setup>
    <div>
      <h1>Fruit</h1>
      <p>Sold out</p>
      <button disabled>
        <span>Buy</span>
      </button>
    </div>
  </Setup>
  <ExpectedOutput outline>
    <h1>Fruit</h1>
    <p>In stock</p>
    <button>Buy</button>
  </ExpectedOutput>
</Fact>;

<Fact name="has another state">
  <Setup>
    <h1>Fruit</h1>
    <button>Buy</button>
  </Setup>
  <ExpectedElement role="button" disabled />
</Fact>;

<Fact name="is not accessible">
  <Setup>
    <h1>Fruit</h1>
    <a href="/" aria-checked="true">
      Buy
    </a>
  </Setup>
  <ExpectedAccessible />
</Fact>;

<Fact name="never ends" timeout={1000}>
  <Setup>Waiting</Setup>
  <Run>{() => new Promise(() => {})}</Run>
</Fact>;

<Fact name="has no check yet">
  <Setup>
    <p>New</p>
  </Setup>
</Fact>;

test("a plain test that fails", () => expect(1).toMatchInlineSnapshot());
