import { useState } from "react";
import { expect } from "vitest";
import { Choose, Fact, Facts, Run, Setup, state } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const hasLayout = !("happyDOM" in window || "jsdom" in window);
const size = state("s");
const sizes = state(["s"]);
const options = (
  <>
    <option value="s">Small</option>
    <option value="m">Fish &amp; chips</option>
    <optgroup label="Big">
      <option value="l">Large</option>
      <option value="Large">Huge</option>
      <option value="x" disabled>
        Gone
      </option>
    </optgroup>
  </>
);

function Listbox({ multiple }: { multiple?: boolean }) {
  const toggle = (item: string) =>
    sizes.set(
      sizes.value.includes(item)
        ? sizes.value.filter((other) => other !== item)
        : [...sizes.value, item],
    );
  return (
    <ul role="listbox" aria-multiselectable={multiple}>
      {["s", "m", "l"].map((item) => (
        <li
          key={item}
          role="option"
          aria-selected={sizes.value.includes(item)}
          onClick={() => toggle(item)}
        >
          {item}
        </li>
      ))}
    </ul>
  );
}

function Deaf() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <input role="combobox" aria-expanded={open} onClick={() => setOpen(true)} />
      {open && <p role="option">s</p>}
    </>
  );
}

/** Has the markup of Ant Design's select, whose keys skip a disabled option. */
function Virtual() {
  const items = ["s", "m", "l", "xl", "gone"];
  const [active, setActive] = useState(0);
  const onKeyDown = ({ key }) =>
    key === "Enter" ? size.set(items[active]) : setActive((active + 1) % 4);
  return (
    <>
      <input
        role="combobox"
        aria-expanded
        aria-controls="list"
        aria-activedescendant={items[active]}
        onKeyDown={onKeyDown}
        autoFocus
      />
      <div role="listbox" id="list" style={{ height: 0 }}>
        {items.slice(active, active + 2).map((item) => (
          <p role="option" key={item} id={item} aria-label={`Size ${item}`} />
        ))}
      </div>
    </>
  );
}

const Misplaced = ({ open }) => (
  <>
    <input role="combobox" aria-expanded={open} aria-controls="list" />
    <div role="listbox" id="list" style={{ display: "none" }}>
      <p role="option" onClick={() => size.set("l")}>
        Large
      </p>
    </div>
  </>
);

<Facts name="Choose">
  <Fact name="goes through a virtual list with the keys">
    <Setup>
      <Virtual />
    </Setup>
    <Choose role="combobox" option="Size xl" />
    <Choose role="combobox" option="Size m" />
    <Run>{() => expect(size.history).toEqual(["s", "xl", "m"])}</Run>
  </Fact>
  {!hasLayout && (
    <Fact name="reaches an open popup that hides itself for want of layout">
      <Setup>
        <Misplaced open />
      </Setup>
      <Choose role="combobox" option="Large" />
      <Run>{() => expect(size.value).toBe("l")}</Run>
    </Fact>
  )}
  <Fact name="picks by label first, then by value">
    <Setup>
      <select {...size.bind()}>{options}</select>
    </Setup>
    <Choose role="combobox" option="Fish & chips" />
    <Choose role="combobox" option="Large" />
    <Choose role="combobox" option="s" />
    <Run>{() => expect(size.history).toEqual(["s", "m", "l", "s"])}</Run>
  </Fact>
  <Fact name="makes the whole selection of a multiple select">
    <Setup>
      <select multiple {...sizes.bind()}>
        {options}
      </select>
    </Setup>
    <Choose role="listbox" option={["m", "Large"]} />
    <Run>{() => expect(sizes.value).toEqual(["m", "l"])}</Run>
    <Choose role="listbox" option={[]} />
    <Run>{() => expect(sizes.value).toEqual([])}</Run>
  </Fact>
  <Fact name="makes the whole selection of a multiple listbox">
    <Setup>
      <Listbox multiple />
    </Setup>
    <Choose role="listbox" option={["m", "l"]} />
    <Choose role="listbox" option={["l"]} />
    <Run>{() => expect(sizes.history.map(String)).toEqual(["s", "s,m", "s,m,l", "m,l", "l"])}</Run>
  </Fact>
  {[
    { markup: <select>{options}</select>, option: "Tiny", says: '"Small" (value "s")' },
    { markup: <select>{options}</select>, option: "Gone", says: 'The option "Gone" is disabled' },
    { markup: <select>{options}</select>, option: ["s", "m"], says: "takes one option, but 2" },
    { markup: <Listbox />, option: ["s", "m", "l"], says: "takes one option, but 3" },
    {
      markup: (
        <select>
          <option value="1">A</option>
          <option value="2">A</option>
        </select>
      ),
      option: "A",
      says: "2 options match",
    },
    { markup: <Virtual />, option: "Size xs", says: '"Size xl"' },
    { markup: <Virtual />, option: "Size gone", says: "The arrow keys do not reach" },
    { markup: <Misplaced open={false} />, option: "Large", says: "There are no options" },
    { markup: <Deaf />, option: "s", says: "neither selected it nor closed" },
    { markup: <input />, option: "s", says: "is no select, listbox or combobox" },
  ].map(({ markup, option, says }) => (
    <Fact fails name={failure(says, says)}>
      <Setup>{markup}</Setup>
      <Choose selector="select, ul, input" option={option} />
      <Run>{() => {}}</Run>
    </Fact>
  ))}
</Facts>;
