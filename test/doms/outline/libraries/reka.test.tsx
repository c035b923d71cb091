/** @jsxImportSource vue */
import { CalendarDate } from "@internationalized/date";
import * as Reka from "reka-ui";
import { vi } from "vitest";
import { Click, ExpectedOutput, Fact, Fill, Run, Setup } from "vitest-facts";
import { agreesWithChromium } from "../chromium-tree.ts";

// Vue warns of each slot that is not written as a function.
vi.spyOn(console, "warn").mockImplementation(() => {});

<Fact name="a form">
  <Setup>
    <form>
      <Reka.Label for="news">News</Reka.Label>
      <Reka.CheckboxRoot id="news" />
      <Reka.SwitchRoot aria-label="Yearly" />
      <Reka.RadioGroupRoot aria-label="Plan" defaultValue="b">
        <Reka.RadioGroupItem value="a" aria-label="Free" />
        <Reka.RadioGroupItem value="b" aria-label="Pro" />
      </Reka.RadioGroupRoot>
    </form>
  </Setup>
  <Click role="checkbox" />
  <ExpectedOutput outline>
    <input type="checkbox" aria-label="News" checked />
    <div role="switch">Yearly</div>
    <div role="radiogroup" aria-label="Plan">
      <input type="radio" aria-label="Free" />
      <input type="radio" aria-label="Pro" checked />
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="an open select">
  <Setup>
    <Reka.SelectRoot defaultValue="m">
      <Reka.SelectTrigger aria-label="Size">
        <Reka.SelectValue />
      </Reka.SelectTrigger>
      <Reka.SelectPortal>
        <Reka.SelectContent>
          <Reka.SelectViewport>
            <Reka.SelectItem value="m">
              <Reka.SelectItemText>Medium</Reka.SelectItemText>
            </Reka.SelectItem>
          </Reka.SelectViewport>
        </Reka.SelectContent>
      </Reka.SelectPortal>
    </Reka.SelectRoot>
  </Setup>
  <Click role="combobox" />
  <ExpectedOutput outline>
    <div role="listbox">
      <div role="option" aria-selected="true">
        Medium
      </div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a combobox">
  <Setup>
    <Reka.ComboboxRoot>
      <Reka.ComboboxInput aria-label="Fruit" />
      <Reka.ComboboxContent>
        <Reka.ComboboxItem value="Fig">Fig</Reka.ComboboxItem>
        <Reka.ComboboxItem value="Kiwi">Kiwi</Reka.ComboboxItem>
      </Reka.ComboboxContent>
    </Reka.ComboboxRoot>
  </Setup>
  <Fill role="combobox" value="Ki" />
  <ExpectedOutput outline>
    <input role="combobox" aria-label="Fruit" aria-expanded="true" value="Ki" />
    <div role="listbox">
      <div role="option">Kiwi</div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a menu">
  <Setup>
    <Reka.DropdownMenuRoot>
      <Reka.DropdownMenuTrigger>Edit</Reka.DropdownMenuTrigger>
      <Reka.DropdownMenuPortal>
        <Reka.DropdownMenuContent>
          <Reka.DropdownMenuItem>Copy</Reka.DropdownMenuItem>
          <Reka.DropdownMenuItem disabled>Paste</Reka.DropdownMenuItem>
        </Reka.DropdownMenuContent>
      </Reka.DropdownMenuPortal>
    </Reka.DropdownMenuRoot>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <div role="menu" aria-label="Edit">
      <div role="menuitem">Copy</div>
      <div role="menuitem" aria-disabled="true">
        Paste
      </div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a dialog">
  <Setup>
    <Reka.DialogRoot>
      <Reka.DialogTrigger>Quit</Reka.DialogTrigger>
      <Reka.DialogPortal>
        <Reka.DialogContent>
          <Reka.DialogTitle>Sure?</Reka.DialogTitle>
          <Reka.DialogDescription>It is final.</Reka.DialogDescription>
          <Reka.DialogClose>No</Reka.DialogClose>
        </Reka.DialogContent>
      </Reka.DialogPortal>
    </Reka.DialogRoot>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <dialog open aria-label="Sure?" aria-description="It is final.">
      <h2>Sure?</h2>
      <p>It is final.</p>
      <button>No</button>
    </dialog>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="tabs">
  <Setup>
    <Reka.TabsRoot defaultValue="a">
      <Reka.TabsList>
        <Reka.TabsTrigger value="a">List</Reka.TabsTrigger>
        <Reka.TabsTrigger value="b">Map</Reka.TabsTrigger>
      </Reka.TabsList>
      <Reka.TabsContent value="a">Rows</Reka.TabsContent>
      <Reka.TabsContent value="b">Pins</Reka.TabsContent>
    </Reka.TabsRoot>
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
    <Reka.AccordionRoot type="multiple">
      <Reka.AccordionItem value="a">
        <Reka.AccordionHeader>
          <Reka.AccordionTrigger>Why?</Reka.AccordionTrigger>
        </Reka.AccordionHeader>
        <Reka.AccordionContent>Because.</Reka.AccordionContent>
      </Reka.AccordionItem>
    </Reka.AccordionRoot>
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

<Fact name="a date field">
  <Setup>
    <Reka.DateFieldRoot
      defaultValue={new CalendarDate(2031, 5, 17)}
      aria-label="Due"
      locale="en-US"
    >
      {({ segments }) =>
        segments.map(({ part, value }) => (
          <Reka.DateFieldInput part={part}>{value}</Reka.DateFieldInput>
        ))
      }
    </Reka.DateFieldRoot>
  </Setup>
  <ExpectedOutput outline>
    <fieldset aria-label="Due">
      <div role="spinbutton" aria-label="month," aria-valuenow={5}>
        5
      </div>
      <div role="spinbutton" aria-label="day," aria-valuenow={17}>
        17
      </div>
      <div role="spinbutton" aria-label="year," aria-valuenow={2031}>
        2031
      </div>
    </fieldset>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="ranges">
  <Setup>
    <Reka.NumberFieldRoot defaultValue={2}>
      <Reka.NumberFieldInput aria-label="Seats" />
      <Reka.NumberFieldIncrement>+</Reka.NumberFieldIncrement>
    </Reka.NumberFieldRoot>
    <Reka.SliderRoot defaultValue={[30]}>
      <Reka.SliderThumb aria-label="Volume" />
    </Reka.SliderRoot>
    <Reka.ProgressRoot modelValue={40} />
  </Setup>
  <ExpectedOutput outline>
    <input type="number" aria-label="Seats" value="2" />
    <button aria-label="Increase">+</button>
    <input type="range" aria-label="Volume" value="30" />
    <progress aria-label="40%" value="40" />
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a toolbar">
  <Setup>
    <Reka.ToolbarRoot aria-label="Format">
      <Reka.ToolbarButton>Undo</Reka.ToolbarButton>
      <Reka.ToolbarSeparator />
      <Reka.ToolbarLink href="/help">Help</Reka.ToolbarLink>
    </Reka.ToolbarRoot>
  </Setup>
  <ExpectedOutput outline>
    <div role="toolbar" aria-label="Format">
      <button>Undo</button>
      <hr />
      <a href="/help">Help</a>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;
