import {
  Accordion,
  AccordionDetails,
  AccordionSummary,
  Alert,
  AlertTitle,
  AppBar,
  Autocomplete,
  Avatar,
  Badge,
  Breadcrumbs,
  Button,
  Card,
  CardActions,
  CardContent,
  CardHeader,
  Checkbox,
  Chip,
  CircularProgress,
  Dialog,
  DialogActions,
  DialogContent,
  DialogContentText,
  DialogTitle,
  FormControl,
  FormControlLabel,
  FormLabel,
  IconButton,
  InputLabel,
  LinearProgress,
  Link,
  List,
  ListItem,
  ListItemButton,
  ListItemText,
  Menu,
  MenuItem,
  Pagination,
  Radio,
  RadioGroup,
  Rating,
  Select,
  Slider,
  Step,
  StepLabel,
  Stepper,
  Switch,
  Tab,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TablePagination,
  TableRow,
  TableSortLabel,
  Tabs,
  TextField,
  ToggleButton,
  ToggleButtonGroup,
  Toolbar,
  Typography,
} from "@mui/material";
import { Click, ExpectedOutput, Fact, Fill, Run, Setup } from "vitest-facts";
import { agreesWithChromium } from "../chromium-tree.ts";

const noop = () => {};
const Size = () => (
  <FormControl>
    <InputLabel id="size">Size</InputLabel>
    <Select labelId="size" label="Size" defaultValue="m">
      <MenuItem value="s">Small</MenuItem>
      <MenuItem value="m">Medium</MenuItem>
    </Select>
  </FormControl>
);

<Fact name="a form">
  <Setup>
    <form>
      <TextField label="Email" required error helperText="Enter an address" />
      <TextField label="Password" type="password" />
      <TextField label="Note" multiline defaultValue="Hi" />
      <FormControlLabel control={<Checkbox defaultChecked />} label="News" />
      <Button disabled>Join</Button>
    </form>
  </Setup>
  <Fill role="textbox" name="Email" value="a@b.io" />
  <ExpectedOutput outline>
    <input
      aria-label="Email"
      aria-invalid="true"
      required
      aria-description="Enter an address"
      value="a@b.io"
    />
    <p>Enter an address</p>
    <input type="password" aria-label="Password" />
    <input aria-label="Note" value="Hi" />
    <input type="checkbox" aria-label="News" checked />
    <button disabled>Join</button>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="radios and a switch">
  <Setup>
    <FormControl>
      <FormLabel id="plan">Plan</FormLabel>
      <RadioGroup aria-labelledby="plan" defaultValue="b">
        <FormControlLabel value="a" control={<Radio />} label="Free" />
        <FormControlLabel value="b" control={<Radio />} label="Pro" />
      </RadioGroup>
      <FormControlLabel control={<Switch />} label="Yearly" />
    </FormControl>
  </Setup>
  <ExpectedOutput outline>
    <div role="radiogroup" aria-label="Plan">
      <input type="radio" aria-label="Free" />
      <input type="radio" aria-label="Pro" checked />
    </div>
    <div role="switch">Yearly</div>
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
    <div role="listbox" aria-label="Size">
      <div role="option">Small</div>
      <div role="option" aria-selected="true">
        Medium
      </div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="an autocomplete">
  <Setup>
    <Autocomplete
      multiple
      options={["Fig", "Kiwi"]}
      defaultValue={["Fig"]}
      renderInput={(props) => <TextField {...props} label="Fruit" />}
    />
  </Setup>
  <Click role="combobox" />
  <ExpectedOutput outline>
    <button>Fig</button>
    <input role="combobox" aria-label="Fruit" aria-expanded="true" />
    <button>Clear</button>
    <button>Close</button>
    <output />
    <div role="listbox" aria-label="Fruit">
      <div role="option" aria-selected="true">
        Fig
      </div>
      <div role="option">Kiwi</div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a table">
  <Setup>
    <Table aria-label="Stock">
      <TableHead>
        <TableRow>
          <TableCell padding="checkbox">
            <Checkbox indeterminate slotProps={{ input: { "aria-label": "All" } }} />
          </TableCell>
          <TableCell sortDirection="asc">
            <TableSortLabel active>Fruit</TableSortLabel>
          </TableCell>
        </TableRow>
      </TableHead>
      <TableBody>
        <TableRow>
          <TableCell>1</TableCell>
          <TableCell>Fig</TableCell>
        </TableRow>
      </TableBody>
    </Table>
  </Setup>
  <ExpectedOutput outline>
    <table aria-label="Stock">
      <tr>
        <th>
          <input type="checkbox" aria-label="All" aria-checked="mixed" />
        </th>
        <th aria-sort="ascending">
          <button>Fruit</button>
        </th>
      </tr>
      <tr>
        <td>1</td>
        <td>Fig</td>
      </tr>
    </table>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="table pagination">
  <Setup>
    <TablePagination component="div" count={40} page={0} rowsPerPage={10} onPageChange={noop} />
  </Setup>
  <ExpectedOutput outline>
    <div role="combobox" aria-label="Rows per page:" aria-expanded="false">
      10
    </div>
    <p>1–10 of 40</p>
    <button disabled>Go to previous page</button>
    <button>Go to next page</button>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a menu">
  <Setup>
    <Menu open anchorEl={document.body}>
      <MenuItem>Copy</MenuItem>
      <MenuItem disabled>Paste</MenuItem>
    </Menu>
  </Setup>
  <ExpectedOutput outline>
    <div role="menu">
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
    <Dialog open>
      <DialogTitle>Delete it?</DialogTitle>
      <DialogContent>
        <DialogContentText>This is final.</DialogContentText>
      </DialogContent>
      <DialogActions>
        <Button>Keep</Button>
        <Button>Delete</Button>
      </DialogActions>
    </Dialog>
  </Setup>
  <ExpectedOutput outline>
    <dialog open aria-label="Delete it?">
      <h2>Delete it?</h2>
      <p>This is final.</p>
      <button>Keep</button>
      <button>Delete</button>
    </dialog>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="tabs">
  <Setup>
    <Tabs value={1} aria-label="Views">
      <Tab label="List" />
      <Tab label="Map" />
      <Tab label="Grid" disabled />
    </Tabs>
  </Setup>
  <ExpectedOutput outline>
    <div role="tablist" aria-label="Views">
      <div role="tab">List</div>
      <div role="tab" aria-selected="true">
        Map
      </div>
      <div role="tab" aria-disabled="true">
        Grid
      </div>
    </div>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="accordions">
  <Setup>
    <Accordion defaultExpanded>
      <AccordionSummary>Open</AccordionSummary>
      <AccordionDetails>Shown</AccordionDetails>
    </Accordion>
    <Accordion>
      <AccordionSummary>Shut</AccordionSummary>
      <AccordionDetails>Not shown</AccordionDetails>
    </Accordion>
  </Setup>
  <ExpectedOutput outline>
    <h3>
      <button aria-expanded="true">Open</button>
    </h3>
    <p>Shown</p>
    <h3>
      <button aria-expanded="false">Shut</button>
    </h3>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a card">
  <Setup>
    <Card>
      <CardHeader avatar={<Avatar>A</Avatar>} title="Ada" subheader="Today" />
      <CardContent>
        <Typography variant="h5">Soup</Typography>
        <Chip label="Vegan" onDelete={noop} />
      </CardContent>
      <CardActions>
        <Badge badgeContent={4}>
          <IconButton aria-label="Likes">+</IconButton>
        </Badge>
      </CardActions>
    </Card>
  </Setup>
  <ExpectedOutput outline>
    <p>A Ada Today</p>
    <h5>Soup</h5>
    <button>Vegan</button>
    <button aria-label="Likes">+</button>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="navigation">
  <Setup>
    <AppBar position="static">
      <Toolbar>
        <Breadcrumbs aria-label="Path">
          <Link href="/">Home</Link>
          <Typography aria-current="page">Soup</Typography>
        </Breadcrumbs>
      </Toolbar>
    </AppBar>
    <Pagination count={2} />
  </Setup>
  <ExpectedOutput outline>
    <header>
      <nav aria-label="Path">
        <ul>
          <li>
            <a href="/">Home</a>
          </li>
          <li>
            <div aria-current="page">Soup</div>
          </li>
        </ul>
      </nav>
    </header>
    <nav aria-label="pagination navigation">
      <ul>
        <li>
          <button disabled>Go to previous page</button>
        </li>
        <li>
          <button aria-label="page 1" aria-current="page">
            1
          </button>
        </li>
        <li>
          <button aria-label="Go to page 2">2</button>
        </li>
        <li>
          <button>Go to next page</button>
        </li>
      </ul>
    </nav>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="feedback">
  <Setup>
    <Alert severity="error" onClose={noop}>
      <AlertTitle>Failed</AlertTitle>Try again
    </Alert>
    <CircularProgress aria-label="Busy" />
    <LinearProgress variant="determinate" value={40} />
  </Setup>
  <ExpectedOutput outline>
    <div role="alert">
      <p>Failed Try again</p>
      <button>Close</button>
    </div>
    <progress aria-label="Busy" />
    <progress value="40" />
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a slider and toggles">
  <Setup>
    <Slider aria-label="Volume" defaultValue={30} valueLabelDisplay="auto" />
    <ToggleButtonGroup value="b" aria-label="Style">
      <ToggleButton value="b">Bold</ToggleButton>
      <ToggleButton value="i">Italic</ToggleButton>
    </ToggleButtonGroup>
    <Rating max={2} defaultValue={1} />
  </Setup>
  <ExpectedOutput outline>
    <input type="range" aria-label="Volume" value="30" />
    <fieldset aria-label="Style">
      <button aria-pressed="true">Bold</button>
      <button aria-pressed="false">Italic</button>
    </fieldset>
    <input type="radio" aria-label="1 Star" checked />
    <input type="radio" aria-label="2 Stars" />
    <input type="radio" aria-label="Empty" />
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;

<Fact name="a list and a stepper">
  <Setup>
    <List>
      <ListItem>
        <ListItemButton>
          <ListItemText primary="Inbox" secondary="2 new" />
        </ListItemButton>
      </ListItem>
    </List>
    <Stepper activeStep={1}>
      <Step>
        <StepLabel>Cart</StepLabel>
      </Step>
      <Step>
        <StepLabel>Pay</StepLabel>
      </Step>
    </Stepper>
  </Setup>
  <ExpectedOutput outline>
    <ul>
      <li>
        <button>Inbox 2 new</button>
      </li>
    </ul>
    <ul>
      <li>Cart</li>
      <li>Pay</li>
    </ul>
  </ExpectedOutput>
  <Run>{agreesWithChromium}</Run>
</Fact>;
