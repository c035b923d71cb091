import {
  Button,
  Cell,
  Checkbox,
  CheckboxGroup,
  Column,
  ComboBox,
  DateInput,
  DatePicker,
  DateSegment,
  Dialog,
  DialogTrigger,
  FieldError,
  Group,
  Heading,
  I18nProvider,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Menu,
  MenuItem,
  MenuTrigger,
  Meter,
  Modal,
  NumberField,
  Popover,
  Row,
  SearchField,
  Select,
  SelectValue,
  Slider,
  SliderOutput,
  SliderThumb,
  SliderTrack,
  Switch,
  Tab,
  Table,
  TableBody,
  TableHeader,
  TabList,
  TabPanel,
  Tabs,
  Tag,
  TagGroup,
  TagList,
  Text,
  TextField,
} from "react-aria-components";
import { Click, ExpectedOutput, Fact, Fill, Run, Setup } from "vitest-facts";
import { agreesWithChromium } from "../chromium-tree.ts";

const sizes = (
  <Popover>
    <ListBox>
      <ListBoxItem id="s">Small</ListBoxItem>
      <ListBoxItem id="m">Medium</ListBoxItem>
    </ListBox>
  </Popover>
);

<Fact name="a form">
  <Setup>
    <TextField isRequired isInvalid>
      <Label>Email</Label>
      <Input />
      <Text slot="description">Never shared.</Text>
      <FieldError>Enter one.</FieldError>
    </TextField>
    <CheckboxGroup defaultValue={["a"]}>
      <Label>Topics</Label>
      <Checkbox value="a">News</Checkbox>
    </CheckboxGroup>
    <Switch>Yearly</Switch>
  </Setup>
  <ExpectedOutput outline>
    <input
      aria-label="Email"
      aria-invalid="true"
      required
      aria-description="Never shared. Enter one."
    />
    <p>Never shared.Enter one.</p>
    <fieldset aria-label="Topics">
      <input type="checkbox" aria-label="News" checked />
    </fieldset>
    <div role="switch">Yearly</div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="number and search fields">
  <Setup>
    <NumberField defaultValue={2}>
      <Label>Seats</Label>
      <Group>
        <Button slot="decrement">-</Button>
        <Input />
      </Group>
    </NumberField>
    <SearchField defaultValue="fig">
      <Label>Find</Label>
      <Input />
      <Button>x</Button>
    </SearchField>
  </Setup>
  <ExpectedOutput outline>
    <button aria-label="Decrease Seats">-</button>
    <input aria-label="Seats" value="2" />
    <input type="search" aria-label="Find" value="fig" />
    <button aria-label="Clear search">x</button>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a select">
  <Setup>
    <Select defaultSelectedKey="m">
      <Label>Size</Label>
      <Button>
        <SelectValue />
      </Button>
      {sizes}
    </Select>
  </Setup>
  <ExpectedOutput outline>
    <button aria-expanded="false">Medium Size</button>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a combobox">
  <Setup>
    <ComboBox>
      <Label>Size</Label>
      <Input />
      <Button>v</Button>
      {sizes}
    </ComboBox>
  </Setup>
  <Fill role="combobox" value="Sm" />
  <ExpectedOutput outline>
    <input role="combobox" aria-label="Size" aria-expanded="true" value="Sm" />
    <div role="listbox" aria-label="Suggestions Size">
      <div role="option">Small</div>
    </div>
    <button>Dismiss</button>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a date picker">
  <Setup>
    <I18nProvider locale="en-US">
      <DatePicker>
        <Label>Due</Label>
        <Group>
          <DateInput>{(segment) => <DateSegment segment={segment} />}</DateInput>
          <Button>v</Button>
        </Group>
      </DatePicker>
    </I18nProvider>
  </Setup>
  <ExpectedOutput outline>
    <fieldset aria-label="Due">
      <div role="spinbutton" aria-label="month, Due">
        mm
      </div>
      <div role="spinbutton" aria-label="day, Due">
        dd
      </div>
      <div role="spinbutton" aria-label="year, Due">
        yyyy
      </div>
      <button aria-label="Calendar Due" aria-expanded="false">
        v
      </button>
    </fieldset>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a table">
  <Setup>
    <Table aria-label="Stock" selectionMode="single" defaultSelectedKeys={["f"]}>
      <TableHeader>
        <Column isRowHeader>Fruit</Column>
        <Column>Left</Column>
      </TableHeader>
      <TableBody>
        <Row id="f">
          <Cell>Fig</Cell>
          <Cell>3</Cell>
        </Row>
      </TableBody>
    </Table>
  </Setup>
  <ExpectedOutput outline>
    <table role="grid" aria-label="Stock">
      <tr>
        <th>Fruit</th>
        <th>Left</th>
      </tr>
      <tr aria-label="Fig" aria-selected="true">
        <th scope="row">Fig</th>
        <td>3</td>
      </tr>
    </table>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a menu">
  <Setup>
    <MenuTrigger>
      <Button>Edit</Button>
      <Popover>
        <Menu>
          <MenuItem>Copy</MenuItem>
          <MenuItem isDisabled>Paste</MenuItem>
        </Menu>
      </Popover>
    </MenuTrigger>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <dialog open aria-label="Edit">
      <button>Dismiss</button>
      <div role="menu" aria-label="Edit">
        <div role="menuitem">Copy</div>
        <div role="menuitem" aria-disabled="true">
          Paste
        </div>
      </div>
      <button>Dismiss</button>
    </dialog>
  </ExpectedOutput>
  {/* Chromium takes no name from the trigger, which is inert while the menu is open. */}
</Fact>;

<Fact name="a dialog">
  <Setup>
    <DialogTrigger>
      <Button>Quit</Button>
      <Modal>
        <Dialog>
          <Heading slot="title">Sure?</Heading>
          <Button slot="close">No</Button>
        </Dialog>
      </Modal>
    </DialogTrigger>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <dialog open aria-label="Sure?">
      <h2>Sure?</h2>
      <button>No</button>
    </dialog>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="tabs">
  <Setup>
    <Tabs>
      <TabList aria-label="Views">
        <Tab id="a">List</Tab>
        <Tab id="b">Map</Tab>
      </TabList>
      <TabPanel id="a">Rows</TabPanel>
      <TabPanel id="b">Pins</TabPanel>
    </Tabs>
  </Setup>
  <ExpectedOutput outline>
    <div role="tablist" aria-label="Views">
      <div role="tab" aria-selected="true">
        List
      </div>
      <div role="tab">Map</div>
    </div>
    <div role="tabpanel" aria-label="List">
      Rows
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="ranges">
  <Setup>
    <Slider defaultValue={30}>
      <Label>Volume</Label>
      <SliderOutput />
      <SliderTrack>
        <SliderThumb />
      </SliderTrack>
    </Slider>
    <Meter value={25}>
      <Label>Disk</Label>
    </Meter>
  </Setup>
  <ExpectedOutput outline>
    <fieldset aria-label="Volume">
      <output>30</output>
      <input type="range" aria-label="Volume" value="30" />
    </fieldset>
    <meter aria-label="Disk" value="25" />
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="tags">
  <Setup>
    <TagGroup>
      <Label>Diet</Label>
      <TagList>
        <Tag>Vegan</Tag>
      </TagList>
    </TagGroup>
  </Setup>
  <ExpectedOutput outline>
    <table role="grid" aria-label="Diet">
      <tr>
        <td>Vegan</td>
      </tr>
    </table>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a list box">
  <Setup>
    <ListBox aria-label="Size" selectionMode="multiple">
      <ListBoxItem id="s" textValue="Small">
        <Text slot="label">Small</Text>
        <Text slot="description">For one</Text>
      </ListBoxItem>
    </ListBox>
  </Setup>
  <Click role="option" />
  <ExpectedOutput outline>
    <div role="listbox" aria-label="Size">
      <div role="option" aria-label="Small" aria-selected="true" aria-description="For one">
        For one
      </div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;
