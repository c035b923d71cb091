import { createPortal } from "react-dom";
import { ExpectedAccessible, Fact, Facts, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const Faulty = () => (
  <>
    <img src="data:," />
    <button />
  </>
);

<Facts name="ExpectedAccessible">
  <Fact name="passes a sound component that is no whole page">
    <Setup>
      <h2>Order</h2>
      <label>
        Name <input />
      </label>
      <ul>
        <li>
          <a href="/a">All</a>
        </li>
      </ul>
      <p hidden>
        <img src="data:," />
      </p>
      {createPortal(<p>Saved</p>, document.body)}
    </Setup>
    <ExpectedAccessible />
  </Fact>
  <Fact name="runs only the listed rules, or leaves out those turned off">
    <Setup>
      <Faulty />
    </Setup>
    <ExpectedAccessible rules={["label"]} />
    <ExpectedAccessible rules={{ "image-alt": false, "button-name": { enabled: false } }} />
  </Fact>
  {Object.entries({
    "image-alt": <img src="data:," />,
    "button-name": <button />,
    "link-name": <a href="/a" />,
    label: <input />,
    "select-name": <select />,
    list: (
      <ul>
        <p>a</p>
      </ul>
    ),
    "heading-order": (
      <>
        <h1>a</h1>
        <h3>b</h3>
      </>
    ),
    "aria-valid-attr-value": (
      <button aria-expanded="true" aria-controls="nowhere">
        a
      </button>
    ),
    "aria-required-attr": <div role="checkbox">a</div>,
    "aria-required-parent": <div role="tab">a</div>,
    "nested-interactive": (
      <div role="button" tabIndex={0}>
        <a href="/a">a</a>
      </div>
    ),
    "aria-hidden-focus": (
      <p aria-hidden>
        <button>a</button>
      </p>
    ),
  }).map(([rule, markup]) => (
    <Fact fails name={failure(`breaking ${rule}`, `${rule}: `)}>
      <Setup>{markup}</Setup>
      <ExpectedAccessible />
    </Fact>
  ))}
  <Fact
    fails
    name={failure("a portal, with one rule turned off", "button-name: ", "<button></button>")}
  >
    <Setup>{createPortal(<Faulty />, document.body)}</Setup>
    <ExpectedAccessible rules={{ "image-alt": false }} />
  </Fact>
  {[
    { rules: ["img-alt"], says: 'Did you mean "image-alt"?' },
    { rules: ["color-contrast"], says: "needs layout" },
    { rules: [], says: "must list rule ids" },
  ].map(({ rules, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>
        <p />
      </Setup>
      <ExpectedAccessible rules={rules} />
    </Fact>
  ))}
</Facts>;
