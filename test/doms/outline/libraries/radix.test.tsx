import {
  Accordion,
  AlertDialog,
  Checkbox,
  Dialog,
  DropdownMenu,
  Label,
  NavigationMenu,
  Popover,
  Progress,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Tabs,
  Toolbar,
  Tooltip,
} from "radix-ui";
import { Click, ExpectedOutput, Fact, Run, Setup } from "vitest-facts";
import { agreesWithChromium } from "../chromium-tree.ts";

const Size = () => (
  <form>
    <Label.Root htmlFor="size">Size</Label.Root>
    <Select.Root defaultValue="m">
      <Select.Trigger id="size">
        <Select.Value />
        <Select.Icon />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content>
          <Select.Viewport>
            <Select.Item value="s">
              <Select.ItemText>Small</Select.ItemText>
            </Select.Item>
            <Select.Item value="m">
              <Select.ItemText>Medium</Select.ItemText>
            </Select.Item>
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  </form>
);

<Fact name="a form">
  <Setup>
    <form>
      <Checkbox.Root id="news" required />
      <Label.Root htmlFor="news">News</Label.Root>
      <Label.Root>
        Yearly <Switch.Root />
      </Label.Root>
      <RadioGroup.Root aria-label="Plan" defaultValue="b">
        <RadioGroup.Item value="a" aria-label="Free" />
        <RadioGroup.Item value="b" aria-label="Pro" />
      </RadioGroup.Root>
    </form>
  </Setup>
  <Click role="checkbox" />
  <ExpectedOutput outline>
    <input type="checkbox" aria-label="News" checked required />
    <div role="switch">Yearly</div>
    <div role="radiogroup" aria-label="Plan">
      <input type="radio" aria-label="Free" />
      <input type="radio" aria-label="Pro" checked />
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a select">
  <Setup>
    <Size />
  </Setup>
  <ExpectedOutput outline>
    <div role="combobox" aria-label="Size" aria-expanded="false">
      Medium
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="an open select">
  <Setup>
    <Size />
  </Setup>
  <Click role="combobox" />
  <ExpectedOutput outline>
    <div role="listbox">
      <div role="option">Small</div>
      <div role="option" aria-selected="true">
        Medium
      </div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a menu">
  <Setup>
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Edit</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content>
          <DropdownMenu.Label>Text</DropdownMenu.Label>
          <DropdownMenu.Item disabled>Paste</DropdownMenu.Item>
          <DropdownMenu.Separator />
          <DropdownMenu.CheckboxItem checked>Wrap</DropdownMenu.CheckboxItem>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <div role="menu" aria-label="Edit">
      <p>Text</p>
      <div role="menuitem" aria-disabled="true">
        Paste
      </div>
      <hr />
      <div role="menuitemcheckbox" aria-checked="true">
        Wrap
      </div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a dialog">
  <Setup>
    <Dialog.Root>
      <Dialog.Trigger>Rename</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content>
          <Dialog.Title>New name</Dialog.Title>
          <Dialog.Description>Keep it short.</Dialog.Description>
          <label>
            Name <input />
          </label>
          <Dialog.Close aria-label="Close">×</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <dialog open aria-label="New name" aria-description="Keep it short.">
      <h2>New name</h2>
      <p>Keep it short.</p>
      <input aria-label="Name" />
      <button aria-label="Close">×</button>
    </dialog>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="an alert dialog">
  <Setup>
    <AlertDialog.Root open>
      <AlertDialog.Content>
        <AlertDialog.Title>Sure?</AlertDialog.Title>
        <AlertDialog.Description>It is final.</AlertDialog.Description>
        <AlertDialog.Cancel>No</AlertDialog.Cancel>
      </AlertDialog.Content>
    </AlertDialog.Root>
  </Setup>
  <ExpectedOutput outline>
    <div role="alertdialog" aria-label="Sure?" aria-description="It is final.">
      <h2>Sure?</h2>
      <p>It is final.</p>
      <button>No</button>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="tabs">
  <Setup>
    <Tabs.Root defaultValue="a">
      <Tabs.List>
        <Tabs.Trigger value="a">List</Tabs.Trigger>
        <Tabs.Trigger value="b">Map</Tabs.Trigger>
      </Tabs.List>
      <Tabs.Content value="a">Rows</Tabs.Content>
      <Tabs.Content value="b">Pins</Tabs.Content>
    </Tabs.Root>
  </Setup>
  <Click role="tab" name="Map" />
  <ExpectedOutput outline>
    <div role="tablist">
      <div role="tab">List</div>
      <div role="tab" aria-selected="true">
        Map
      </div>
    </div>
    <div role="tabpanel" aria-label="Map">
      Pins
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="an accordion">
  <Setup>
    <Accordion.Root type="multiple">
      <Accordion.Item value="a">
        <Accordion.Header>
          <Accordion.Trigger>Why?</Accordion.Trigger>
        </Accordion.Header>
        <Accordion.Content>Because.</Accordion.Content>
      </Accordion.Item>
    </Accordion.Root>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <h3>
      <button aria-expanded="true">Why?</button>
    </h3>
    <section aria-label="Why?">Because.</section>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a popover">
  <Setup>
    <Popover.Root>
      <Popover.Trigger>Share</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content>
          Copy <a href="/s">this link</a>.<Popover.Arrow />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <button aria-expanded="true">Share</button>
    <dialog open>
      Copy <a href="/s">this link</a>.
    </dialog>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a tooltip">
  <Setup>
    <Tooltip.Provider>
      <Tooltip.Root open>
        <Tooltip.Trigger>Save</Tooltip.Trigger>
        <Tooltip.Content>Ctrl+S</Tooltip.Content>
      </Tooltip.Root>
    </Tooltip.Provider>
  </Setup>
  <ExpectedOutput outline>
    <button aria-description="Ctrl+S">Save</button>
    <div role="tooltip">Ctrl+S</div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="ranges">
  <Setup>
    <Slider.Root defaultValue={[2, 8]}>
      <Slider.Track />
      <Slider.Thumb />
      <Slider.Thumb />
    </Slider.Root>
    <Progress.Root value={40} aria-label="Upload" />
  </Setup>
  <ExpectedOutput outline>
    <input type="range" aria-label="Minimum" value="2" />
    <input type="range" aria-label="Maximum" value="8" />
    <progress aria-label="Upload" value="40" />
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a toolbar and navigation">
  <Setup>
    <Toolbar.Root aria-label="Format">
      <Toolbar.ToggleGroup type="multiple" defaultValue={["b"]}>
        <Toolbar.ToggleItem value="b">Bold</Toolbar.ToggleItem>
      </Toolbar.ToggleGroup>
      <Toolbar.Link href="/help">Help</Toolbar.Link>
    </Toolbar.Root>
    <NavigationMenu.Root>
      <NavigationMenu.List>
        <NavigationMenu.Item>
          <NavigationMenu.Link href="/" active>
            Home
          </NavigationMenu.Link>
        </NavigationMenu.Item>
      </NavigationMenu.List>
    </NavigationMenu.Root>
  </Setup>
  <ExpectedOutput outline>
    <div role="toolbar" aria-label="Format">
      <div role="toolbar">
        <button aria-pressed="true">Bold</button>
      </div>
      <a href="/help">Help</a>
    </div>
    <nav aria-label="Main">
      <ul>
        <li>
          <a href="/" aria-current="page">
            Home
          </a>
        </li>
      </ul>
    </nav>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;
