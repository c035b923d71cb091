import {
  Alert,
  Breadcrumb,
  Button,
  Checkbox,
  Collapse,
  DatePicker,
  Descriptions,
  Dropdown,
  Form,
  Input,
  InputNumber,
  Menu,
  Modal,
  Pagination,
  Progress,
  Radio,
  Select,
  Slider,
  Steps,
  Switch,
  Table,
  Tabs,
  Tag,
  Tree,
} from "antd";
import { Click, ExpectedOutput, Fact, Fill, Setup } from "vitest-facts";

const sizes = [
  { value: "s", label: "Small" },
  { value: "m", label: "Medium" },
];
const views = [
  { key: "a", label: "List", children: "Rows" },
  { key: "b", label: "Map", children: "Pins" },
];
const actions = [
  { key: "c", label: "Copy" },
  { key: "p", label: "Paste", disabled: true },
];

<Fact name="a form">
  <Setup>
    <Form>
      <Form.Item label="Email" name="email" required help="Never shared">
        <Input />
      </Form.Item>
      <Form.Item label="Password" name="password">
        <Input.Password />
      </Form.Item>
      <Checkbox>News</Checkbox>
      <Button type="primary" htmlType="submit">
        Join
      </Button>
    </Form>
  </Setup>
  <Fill label="Email" value="a@b.io" />
  <ExpectedOutput outline>
    <input aria-label="Email" required aria-description="Never shared" value="a@b.io" />
    <p>Never shared</p>
    <input type="password" aria-label="Password" />
    <button aria-label="Show" aria-pressed="false">
      <img alt="eye-invisible" />
    </button>
    <input type="checkbox" aria-label="News" />
    <button>Join</button>
  </ExpectedOutput>
</Fact>;

<Fact name="choices">
  <Setup>
    <Radio.Group options={sizes} defaultValue="m" />
    <Switch aria-label="Yearly" defaultChecked />
    <InputNumber aria-label="Seats" defaultValue={2} />
    <Slider defaultValue={30} />
  </Setup>
  <ExpectedOutput outline>
    <div role="radiogroup">
      <input type="radio" aria-label="Small" />
      <input type="radio" aria-label="Medium" checked />
    </div>
    <div role="switch" aria-checked="true">
      Yearly
    </div>
    <input type="number" aria-label="Seats" value="2" />
    <button aria-label="Increase Value">
      <img alt="up" />
    </button>
    <button aria-label="Decrease Value">
      <img alt="down" />
    </button>
    <input type="range" value="30" />
  </ExpectedOutput>
</Fact>;

<Fact name="a select">
  <Setup>
    <Select aria-label="Size" options={sizes} defaultValue="m" />
  </Setup>
  <ExpectedOutput outline>
    <p>Medium</p>
    <input role="combobox" aria-label="Size" aria-expanded="false" readOnly />
  </ExpectedOutput>
</Fact>;

<Fact name="an open select">
  <Setup>
    <Select aria-label="Size" options={sizes} virtual={false} />
  </Setup>
  <Click role="combobox" />
  <ExpectedOutput outline>
    <input role="combobox" aria-label="Size" aria-expanded="true" readOnly />
    <div role="listbox">
      <div role="option">Small</div>
      <div role="option">Medium</div>
    </div>
  </ExpectedOutput>
</Fact>;

<Fact name="a date picker">
  <Setup>
    <DatePicker aria-label="Due" />
    <DatePicker.RangePicker />
  </Setup>
  <ExpectedOutput outline>
    <input aria-label="Due" />
    <input aria-label="Start date" />
    <input aria-label="End date" />
  </ExpectedOutput>
</Fact>;

<Fact name="a table">
  <Setup>
    <Table
      pagination={false}
      rowSelection={{}}
      columns={[{ title: "Fruit", dataIndex: "key", sorter: true }]}
      dataSource={[{ key: "Fig" }]}
    />
  </Setup>
  <ExpectedOutput outline>
    <table>
      <tr>
        <th>
          <input type="checkbox" aria-label="Select current page" />
        </th>
        <th aria-description="sortable">Fruit</th>
      </tr>
      <tr>
        <td>
          <input type="checkbox" aria-label="Select row" />
        </td>
        <td>Fig</td>
      </tr>
    </table>
  </ExpectedOutput>
</Fact>;

<Fact name="a menu">
  <Setup>
    <Menu mode="inline" items={actions} selectedKeys={["c"]} />
  </Setup>
  <ExpectedOutput outline>
    <div role="menu">
      <div role="menuitem">Copy</div>
      <div role="menuitem" aria-disabled="true">
        Paste
      </div>
    </div>
  </ExpectedOutput>
</Fact>;

<Fact name="a dropdown">
  <Setup>
    <Dropdown menu={{ items: actions }} trigger={["click"]}>
      <Button>Edit</Button>
    </Dropdown>
  </Setup>
  <Click role="button" />
  <ExpectedOutput outline>
    <button>Edit</button>
    <div role="menu">
      <div role="menuitem">Copy</div>
      <div role="menuitem" aria-disabled="true">
        Paste
      </div>
    </div>
  </ExpectedOutput>
</Fact>;

<Fact name="a dialog">
  <Setup>
    <Modal open title="Delete it?">
      This is final.
    </Modal>
  </Setup>
  <ExpectedOutput outline>
    <dialog open aria-label="Delete it?">
      <button aria-label="Close">
        <img alt="close" />
      </button>
      <p>This is final.</p>
      <button>Cancel</button>
      <button>OK</button>
    </dialog>
  </ExpectedOutput>
</Fact>;

<Fact name="tabs">
  <Setup>
    <Tabs items={views} />
  </Setup>
  <ExpectedOutput outline>
    <div role="tablist">
      <div role="tab" aria-selected="true">
        List
      </div>
      <div role="tab">Map</div>
    </div>
    <div role="tabpanel" aria-label="List">
      Rows
    </div>
  </ExpectedOutput>
</Fact>;

<Fact name="a collapse">
  <Setup>
    <Collapse items={views} defaultActiveKey="a" />
  </Setup>
  <ExpectedOutput outline>
    <button aria-expanded="true">List</button>
    <p>Rows</p>
    <button aria-expanded="false">Map</button>
  </ExpectedOutput>
</Fact>;

<Fact name="feedback">
  <Setup>
    <Alert type="error" title="Failed" description="Try again" showIcon closable />
    <Progress percent={40} />
    <Tag>New</Tag>
    <Button loading>Save</Button>
  </Setup>
  <ExpectedOutput outline>
    <div role="alert">
      <img alt="close-circle" />
      <p>Failed Try again</p>
      <button>close</button>
    </div>
    <div role="progressbar" aria-valuenow={40}>
      40%
    </div>
    <p>New</p>
    <button>
      <img alt="loading" />
      Save
    </button>
  </ExpectedOutput>
</Fact>;

<Fact name="navigation">
  <Setup>
    <Breadcrumb items={[{ title: "Home", href: "/" }, { title: "Soup" }]} />
    <Pagination total={20} showSizeChanger={false} />
    <Steps current={1} items={[{ title: "Cart" }, { title: "Pay" }]} />
  </Setup>
  <ExpectedOutput outline>
    <nav>
      <ul>
        <li>
          <a href="/">Home</a>
        </li>
        <li>Soup</li>
      </ul>
    </nav>
    <ul>
      <li>
        <button aria-label="Previous Page" disabled>
          <img alt="left" />
        </button>
      </li>
      <li>
        <button aria-label="Page 1" aria-current="page">
          1
        </button>
      </li>
      <li>
        <button aria-label="Page 2">2</button>
      </li>
      <li>
        <button aria-label="Next Page">
          <img alt="right" />
        </button>
      </li>
    </ul>
    <img alt="check" />
    <p>Cart 2 Pay</p>
  </ExpectedOutput>
</Fact>;

<Fact name="a tree and descriptions">
  <Setup>
    <Tree
      checkable
      defaultExpandAll
      treeData={[{ key: "a", title: "Fruit", children: [{ key: "b", title: "Fig" }] }]}
    />
    <Descriptions title="Ada" column={1} items={[{ label: "Town", children: "Bern" }]} />
  </Setup>
  <ExpectedOutput outline>
    <div role="tree">
      <div role="treeitem" aria-expanded="true">
        <img alt="caret-down" />
        <input type="checkbox" aria-label="caret-down Fruit" />
        <p>Fruit</p>
      </div>
      <div role="treeitem">
        <input type="checkbox" aria-label="Fig" />
        <p>Fig</p>
      </div>
    </div>
    <p>Ada</p>
    <table>
      <tr>
        <td>Town Bern</td>
      </tr>
    </table>
  </ExpectedOutput>
</Fact>;
