import {
  DndContext,
  PointerSensor,
  useDraggable,
  useDroppable,
  useSensor,
  useSensors,
} from "@dnd-kit/core";
import Autocomplete from "@mui/material/Autocomplete";
import MuiSlider from "@mui/material/Slider";
import TextField from "@mui/material/TextField";
import MuiTooltip from "@mui/material/Tooltip";
import AntSelect from "antd/lib/select";
import { ContextMenu, Slider, Tooltip } from "radix-ui";
import { DropZone, ListBox, ListBoxItem, useDragAndDrop } from "react-aria-components";
import { vi } from "vitest";
import {
  AdvanceTime,
  Choose,
  Click,
  Drag,
  ExpectedCall,
  ExpectedElement,
  Fact,
  Facts,
  Hover,
  Setup,
  Unhover,
} from "vitest-facts";

const seen = vi.fn();

<Facts name="a slider is dragged by a part of its range">
  {[false, true].map((fakeTimers) => (
    <Fact name={`in MUI, with fakeTimers=${fakeTimers}`} fakeTimers={fakeTimers}>
      <Setup>
        <MuiSlider defaultValue={60} max={200} onChangeCommitted={(_, value) => seen(value)} />
      </Setup>
      <Drag role="slider" by={{ x: 40 }} />
      <ExpectedElement role="slider" value={140} />
      <ExpectedCall fn={seen} calls={[[140]]} />
    </Fact>
  ))}
  <Fact name="in MUI, upright and with two thumbs">
    <Setup>
      <MuiSlider defaultValue={[20, 60]} orientation="vertical" />
    </Setup>
    <Drag role="slider" nth={1} by={{ y: -30 }} />
    <ExpectedElement role="slider" nth={0} value={20} />
    <ExpectedElement role="slider" nth={1} value={90} />
  </Fact>
  <Fact name="in Radix">
    <Setup>
      <Slider.Root defaultValue={[50]}>
        <Slider.Thumb />
      </Slider.Root>
    </Setup>
    <Drag role="slider" by={{ x: -20 }} />
    <ExpectedElement role="slider" value={30} />
  </Fact>
</Facts>;

const saveButton = (
  <MuiTooltip title="Saves the draft">
    <button>Save</button>
  </MuiTooltip>
);

<Facts name="a tooltip comes and goes">
  <Fact name="in MUI">
    <Setup>{saveButton}</Setup>
    <Hover role="button" />
    <ExpectedElement role="tooltip">Saves the draft</ExpectedElement>
    <Unhover />
    <ExpectedElement role="tooltip" absent />
  </Fact>
  <Fact name="in MUI, under fake timers" fakeTimers>
    <Setup>{saveButton}</Setup>
    <Hover role="button" />
    <AdvanceTime ms={100} />
    <ExpectedElement role="tooltip" />
    <Unhover />
    <AdvanceTime ms={1000} />
    <ExpectedElement role="tooltip" absent />
  </Fact>
  <Fact name="in Radix">
    <Setup>
      <Tooltip.Provider delayDuration={0}>
        <Tooltip.Root>
          <Tooltip.Trigger>Save</Tooltip.Trigger>
          <Tooltip.Content>Saves the draft</Tooltip.Content>
        </Tooltip.Root>
      </Tooltip.Provider>
    </Setup>
    <Hover role="button" />
    <ExpectedElement role="button" description="Saves the draft" />
    <Unhover />
    <ExpectedElement role="tooltip" absent />
  </Fact>
</Facts>;

<Fact name="a right click opens Radix's context menu">
  <Setup>
    <ContextMenu.Root>
      <ContextMenu.Trigger>Row</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content>
          <ContextMenu.Item onSelect={() => seen("copy")}>Copy</ContextMenu.Item>
          <ContextMenu.Item disabled>Paste</ContextMenu.Item>
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  </Setup>
  <Click text="Row" button="right" />
  <ExpectedElement role="menuitem" texts={["Copy", "Paste"]} />
  <ExpectedElement role="menuitem" name="Paste" disabled />
  <Click role="menuitem" name="Copy" />
  <ExpectedCall fn={seen} calls={[["copy"]]} />
  <ExpectedElement role="menu" absent />
</Fact>;

function Card() {
  const { setNodeRef, listeners, attributes } = useDraggable({ id: "card" });
  return (
    <div ref={setNodeRef} {...listeners} {...attributes}>
      Card
    </div>
  );
}

function Column({ id, children }) {
  return (
    <section ref={useDroppable({ id }).setNodeRef}>
      <h2>{id}</h2>
      {children}
    </section>
  );
}

function Board() {
  const sensors = useSensors(useSensor(PointerSensor, { activationConstraint: { distance: 8 } }));
  return (
    <DndContext sensors={sensors} onDragEnd={({ over }) => seen(over?.id)}>
      <Column id="Open" />
      <Column id="Doing">
        <Card />
      </Column>
      <Column id="Done" />
      <button onClick={() => seen("click")}>Add</button>
    </DndContext>
  );
}

<Fact name="dnd-kit drops on the column of the destination, and a click follows">
  <Setup>
    <Board />
  </Setup>
  <Drag text="Card" to={{ text: "Done" }} />
  <Drag text="Card" to={{ text: "Open" }} />
  <Drag text="Card" by={{ x: 300 }} />
  <Click text="Add" />
  <ExpectedCall fn={seen} calls={[["Done"], ["Open"], [undefined], ["click"]]} />
</Fact>;

function Basket() {
  const getItems = (keys) => [...keys].map((key) => ({ "text/plain": key }));
  return (
    <>
      <ListBox aria-label="Fruit" {...useDragAndDrop({ getItems })}>
        <ListBoxItem id="pear">Pear</ListBoxItem>
      </ListBox>
      <DropZone onDrop={async ({ items }) => seen(await items[0].getText("text/plain"))}>
        Bin
      </DropZone>
    </>
  );
}

<Fact name="React Aria's drop zone gets the data of a dragged item">
  <Setup>
    <Basket />
  </Setup>
  <Drag text="Pear" to={{ text: "Bin" }} />
  <ExpectedCall fn={seen} calls={[["pear"]]} />
</Fact>;

<Facts name="Choose sets the whole selection of MUI's Autocomplete">
  {[false, true].map((hidesChosen) => (
    <Fact
      name={
        hidesChosen ? "whose list leaves out what is chosen" : "whose list closes after each choice"
      }
    >
      <Setup>
        <Autocomplete
          multiple
          filterSelectedOptions={hidesChosen}
          options={["Apple", "Pear", "Plum"]}
          defaultValue={["Apple", "Pear"]}
          onChange={(_, fruits) => seen(fruits)}
          renderInput={(props) => <TextField {...props} label="Fruit" />}
        />
      </Setup>
      <Choose role="combobox" option={["Pear", "Plum"]} />
      <ExpectedCall fn={seen} args={[["Pear", "Plum"]]} />
      <Choose role="combobox" option={[]} />
      <ExpectedCall fn={seen} args={[[]]} />
    </Fact>
  ))}
</Facts>;

<Fact name="Choose sets the whole selection of Ant Design's virtual list">
  <Setup>
    <AntSelect
      mode="multiple"
      options={["Apple", "Pear", "Plum", "Fig"].map((value) => ({ value }))}
      defaultValue={["Apple", "Pear"]}
      onChange={(fruits) => seen(fruits)}
    />
  </Setup>
  <Choose role="combobox" option={["Pear", "Fig"]} />
  <ExpectedCall fn={seen} args={[["Pear", "Fig"]]} />
</Fact>;
