import { useState } from "react";
import {
  Combobox,
  ComboboxInput,
  ComboboxOption,
  ComboboxOptions,
  Dialog,
  DialogPanel,
  DialogTitle,
  Listbox,
  ListboxButton,
  ListboxOption,
  ListboxOptions,
  Menu,
  MenuButton,
  MenuItem,
  MenuItems,
} from "@headlessui/react";
import { expect } from "vitest";
import {
  Choose,
  Click,
  ExpectedFocus,
  ExpectedOutput,
  Fact,
  Facts,
  Fill,
  Press,
  Run,
  Setup,
  state,
} from "vitest-facts";

const FRUITS = ["Apple", "Pear", "Plum"];
const picked = state<string | null>("Apple");
const basket = state(["Apple"]);
const query = state("");
const Actions = () => (
  <Menu>
    <MenuButton>Actions</MenuButton>
    <MenuItems anchor="bottom" transition>
      {FRUITS.map((fruit) => (
        <MenuItem key={fruit}>
          <button onClick={() => picked.set(fruit)}>{fruit}</button>
        </MenuItem>
      ))}
    </MenuItems>
  </Menu>
);
const list = (
  <>
    <ListboxButton>Fruit</ListboxButton>
    <ListboxOptions anchor="bottom">
      {FRUITS.map((fruit) => (
        <ListboxOption key={fruit} value={fruit}>
          {fruit}
        </ListboxOption>
      ))}
    </ListboxOptions>
  </>
);
const Search = () => (
  <Combobox {...picked.bind()}>
    <ComboboxInput aria-label="Fruit" onChange={(event) => query.set(event.target.value)} />
    <ComboboxOptions>
      {FRUITS.filter((fruit) => fruit.startsWith(query.value)).map((fruit) => (
        <ComboboxOption key={fruit} value={fruit}>
          {fruit}
        </ComboboxOption>
      ))}
    </ComboboxOptions>
  </Combobox>
);
function Confirm() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Delete</button>
      <Dialog open={open} onClose={setOpen}>
        <DialogPanel>
          <DialogTitle>Sure?</DialogTitle>
          <button autoFocus data-autofocus>
            Yes
          </button>
        </DialogPanel>
      </Dialog>
    </>
  );
}

<Facts name="Headless UI">
  <Fact name="a menu by pointer">
    <Setup>
      <Actions />
    </Setup>
    <Click text="Actions" />
    <Click role="menuitem" name="Pear" />
    <ExpectedOutput role="menu" />
    <Run>{() => expect(picked.value).toBe("Pear")}</Run>
  </Fact>
  <Fact name="a menu by keyboard">
    <Setup>
      <Actions />
    </Setup>
    <Press text="Actions" keys="Enter ArrowDown ArrowDown Enter" />
    <ExpectedFocus text="Actions" />
    <Run>{() => expect(picked.value).toBe("Plum")}</Run>
  </Fact>
  <Fact name="a listbox">
    <Setup>
      <Listbox {...picked.bind()}>{list}</Listbox>
    </Setup>
    <Choose text="Fruit" option="Plum" />
    <ExpectedOutput role="listbox" />
    <Run>{() => expect(picked.history).toEqual(["Apple", "Plum"])}</Run>
  </Fact>
  <Fact name="a multiple listbox">
    <Setup>
      <Listbox multiple {...basket.bind()}>
        {list}
      </Listbox>
    </Setup>
    <Choose text="Fruit" option={["Pear", "Plum"]} />
    <ExpectedOutput role="listbox" />
    <Run>{() => expect(basket.value).toEqual(["Pear", "Plum"])}</Run>
  </Fact>
  <Fact name="a combobox">
    <Setup>
      <Search />
    </Setup>
    <Choose role="combobox" option="Pear" />
    <Fill role="combobox" value="Pl" />
    <Press keys="Enter" />
    <ExpectedOutput role="combobox">
      <input diff:partial value="Plum" />
    </ExpectedOutput>
    <Run>{() => expect(picked.history).toContain("Pear")}</Run>
  </Fact>
  <Fact name="a dialog">
    <Setup>
      <Confirm />
    </Setup>
    <Click text="Delete" />
    <ExpectedFocus text="Yes" />
    <Press keys="Escape" />
    <ExpectedOutput role="dialog" />
    <ExpectedFocus text="Delete" />
  </Fact>
</Facts>;
