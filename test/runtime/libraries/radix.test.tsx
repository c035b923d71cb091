import { Dialog, DropdownMenu, Select, Slider, Tooltip } from "radix-ui";
import { expect } from "vitest";
import {
  Choose,
  Click,
  ExpectedAccessible,
  ExpectedFocus,
  ExpectedOutput,
  Fact,
  Facts,
  Hover,
  Press,
  Run,
  Setup,
  WaitFor,
  state,
} from "vitest-facts";

const picked = state("apple");
const volume = state([5]);
const Menu = () => (
  <DropdownMenu.Root>
    <DropdownMenu.Trigger>Actions</DropdownMenu.Trigger>
    <DropdownMenu.Portal>
      <DropdownMenu.Content>
        {["Copy", "Move"].map((item) => (
          <DropdownMenu.Item key={item} onSelect={() => picked.set(item)}>
            {item}
          </DropdownMenu.Item>
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  </DropdownMenu.Root>
);
const Fruit = () => (
  <Select.Root {...picked.bind("value", "onValueChange")}>
    <Select.Trigger aria-label="Fruit">
      <Select.Value />
    </Select.Trigger>
    <Select.Portal>
      <Select.Content>
        <Select.Viewport>
          {["Apple", "Pear", "Plum"].map((item) => (
            <Select.Item key={item} value={item.toLowerCase()}>
              <Select.ItemText>{item}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Viewport>
      </Select.Content>
    </Select.Portal>
  </Select.Root>
);
const Profile = () => (
  <Dialog.Root>
    <Dialog.Trigger>Edit</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay />
      <Dialog.Content>
        <Dialog.Title>Profile</Dialog.Title>
        <Dialog.Description>Your details</Dialog.Description>
        <input aria-label="Name" />
        <Fruit />
        <Dialog.Close>Done</Dialog.Close>
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

for (const fakeTimers of [false, true]) {
  <Facts name={`Radix with fakeTimers=${fakeTimers}`} fakeTimers={fakeTimers}>
    <Fact name="a menu by pointer">
      <Setup>
        <Menu />
      </Setup>
      <Click role="button" name="Actions" />
      <Click role="menuitem" name="Move" />
      <ExpectedOutput role="menu" />
      <ExpectedFocus role="button" />
      <Run>{() => expect(picked.value).toBe("Move")}</Run>
    </Fact>
    <Fact name="a menu by keyboard">
      <Setup>
        <Menu />
      </Setup>
      <Press keys="Tab Enter ArrowDown" />
      <ExpectedFocus role="menuitem" name="Move" />
      <Press keys="Enter" />
      <Run>{() => expect(picked.value).toBe("Move")}</Run>
    </Fact>
    <Fact name="a select">
      <Setup>
        <Fruit />
      </Setup>
      <Choose label="Fruit" option="Plum" />
      <Press role="combobox" keys="Enter ArrowUp Enter" />
      <Click role="combobox" />
      <Click role="option" name="Apple" />
      <Run>{() => expect(picked.history).toEqual(["apple", "plum", "pear", "apple"])}</Run>
    </Fact>
    <Fact name="a dialog traps the focus and gives it back">
      <Setup>
        <Profile />
      </Setup>
      <Click text="Edit" />
      <ExpectedFocus label="Name" />
      <Press keys="Shift+Tab" />
      <ExpectedFocus text="Done" />
      <Choose label="Fruit" option="Pear" />
      <Press keys="Escape" />
      <ExpectedOutput role="dialog" />
      <ExpectedFocus text="Edit" />
    </Fact>
    <Fact name="a dialog left open">
      <Setup>
        <Profile />
      </Setup>
      <Click text="Edit" />
      <ExpectedAccessible />
    </Fact>
    <Fact name="a slider">
      <Setup>
        <Slider.Root {...volume.bind("value", "onValueChange")}>
          <Slider.Track />
          <Slider.Thumb />
        </Slider.Root>
      </Setup>
      <Press role="slider" keys="ArrowRight ArrowRight" />
      <Run>{() => expect(volume.value).toEqual([7])}</Run>
    </Fact>
    <Fact name="a tooltip">
      <Setup>
        <Tooltip.Provider delayDuration={0}>
          <Tooltip.Root>
            <Tooltip.Trigger>Help</Tooltip.Trigger>
            <Tooltip.Content>Hint</Tooltip.Content>
          </Tooltip.Root>
        </Tooltip.Provider>
      </Setup>
      <Hover text="Help" />
      <WaitFor>
        {({ screen }) => expect(screen.getByRole("tooltip").textContent).toBe("Hint")}
      </WaitFor>
    </Fact>
  </Facts>;
}
