// A suite like a real app's: each file tests a screen made with MUI, React Hook Form, zod,
// TanStack Query and React Router.
const FILES = 12;

const PROVIDERS = `import { createTheme, ThemeProvider } from "@mui/material";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState } from "react";
import { MemoryRouter } from "react-router";

const theme = createTheme({ palette: { primary: { main: "#046" } } });

export function Providers({ children }) {
  const [client] = useState(() => new QueryClient());
  return (
    <ThemeProvider theme={theme}>
      <QueryClientProvider client={client}>
        <MemoryRouter>{children}</MemoryRouter>
      </QueryClientProvider>
    </ThemeProvider>
  );
}
`;

const screen = (n) => `import {
  Alert, Button, Checkbox, Dialog, DialogActions, DialogTitle, FormControlLabel, Link, List,
  ListItem, ListItemText, Stack, TextField, Typography,
} from "@mui/material";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useForm } from "react-hook-form";
import { Link as RouterLink, Route, Routes } from "react-router";
import { z } from "zod";

const email = z.email("Enter an address");

function Members() {
  const { data = [] } = useQuery({ queryKey: ["team", ${n}], queryFn: async () => ["Ada", "Grace", "Edsger"] });
  return <List>{data.map((name) => <ListItem key={name}><ListItemText primary={name} /></ListItem>)}</List>;
}

function Invite() {
  const { register, handleSubmit, formState: { errors } } = useForm();
  const [invited, setInvited] = useState();
  const validate = (value) => email.safeParse(value).error?.issues[0].message;
  return (
    <Stack component="form" spacing={2} onSubmit={handleSubmit(setInvited)}>
      <TextField label="Email" error={!!errors.email} helperText={errors.email?.message} {...register("email", { validate })} />
      <FormControlLabel label="Admin" control={<Checkbox {...register("admin")} />} />
      <Button type="submit" variant="contained">Invite</Button>
      {invited && <Alert>Invited {invited.email}</Alert>}
    </Stack>
  );
}

function Team() {
  const [isAsking, setAsking] = useState(false);
  return (
    <Stack spacing={2}>
      <Typography variant="h1">Team ${n}</Typography>
      <Members />
      <Invite />
      <Link component={RouterLink} to="/help">Help</Link>
      <Button color="error" onClick={() => setAsking(true)}>Leave</Button>
      <Dialog open={isAsking}>
        <DialogTitle>Leave team ${n}?</DialogTitle>
        <DialogActions><Button onClick={() => setAsking(false)}>Stay</Button></DialogActions>
      </Dialog>
    </Stack>
  );
}

export function Screen() {
  return (
    <Routes>
      <Route path="/" element={<Team />} />
      <Route path="/help" element={<Typography variant="h1">Help ${n}</Typography>} />
    </Routes>
  );
}
`;

const APP = "<Providers><Screen /></Providers>";

const facts = (n) => `import { Click, ExpectedElement, Fact, Fill, Setup } from "vitest-facts";
<Fact name="lists the members">
  <Setup>${APP}</Setup>
  <ExpectedElement role="listitem" texts={["Ada", "Grace", "Edsger"]} />
</Fact>;
<Fact name="asks for an address">
  <Setup>${APP}</Setup>
  <Click role="button" name="Invite" />
  <ExpectedElement text="Enter an address" />
</Fact>;
<Fact name="invites">
  <Setup>${APP}</Setup>
  <Fill label="Email" value="ada@mail.org" />
  <Click role="button" name="Invite" />
  <ExpectedElement role="alert">Invited ada@mail.org</ExpectedElement>
</Fact>;
<Fact name="ticks a box">
  <Setup>${APP}</Setup>
  <Click role="checkbox" name="Admin" />
  <ExpectedElement role="checkbox" name="Admin" checked />
</Fact>;
<Fact name="asks before leaving">
  <Setup>${APP}</Setup>
  <Click role="button" name="Leave" />
  <ExpectedElement role="dialog" name="Leave team ${n}?" />
</Fact>;
<Fact name="follows a link">
  <Setup>${APP}</Setup>
  <Click role="link" name="Help" />
  <ExpectedElement role="heading">Help ${n}</ExpectedElement>
</Fact>;`;

const peer = (n) => `import { cleanup, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { afterEach, expect, test } from "vitest";
afterEach(cleanup);
function setUp() {
  render(${APP});
  return userEvent.setup();
}
test("lists the members", async () => {
  render(${APP});
  const items = await screen.findAllByRole("listitem");
  expect(items.map((item) => item.textContent)).toEqual(["Ada", "Grace", "Edsger"]);
});
test("asks for an address", async () => {
  await setUp().click(screen.getByRole("button", { name: "Invite" }));
  await screen.findByText("Enter an address");
});
test("invites", async () => {
  const user = setUp();
  await user.type(screen.getByLabelText("Email"), "ada@mail.org");
  await user.click(screen.getByRole("button", { name: "Invite" }));
  expect((await screen.findByRole("alert")).textContent).toBe("Invited ada@mail.org");
});
test("ticks a box", async () => {
  await setUp().click(screen.getByRole("checkbox", { name: "Admin" }));
  expect(screen.getByRole("checkbox", { name: "Admin" }).checked).toBe(true);
});
test("asks before leaving", async () => {
  await setUp().click(screen.getByRole("button", { name: "Leave" }));
  await screen.findByRole("dialog", { name: "Leave team ${n}?" });
});
test("follows a link", async () => {
  await setUp().click(screen.getByRole("link", { name: "Help" }));
  expect((await screen.findByRole("heading")).textContent).toBe("Help ${n}");
});`;

function suiteFiles(tests, count) {
  const files = { "src/providers.tsx": PROVIDERS };
  for (let n = 0; n < count; n++) {
    const imports = `import { Providers } from "./providers";\nimport { Screen } from "./screen-${n}";`;
    files[`src/screen-${n}.tsx`] = screen(n);
    files[`src/screen-${n}.test.tsx`] = `${imports}\n${tests(n)}`;
  }
  return files;
}

export const appSuite = {
  testCount: FILES * 6,
  facts: (count = FILES) => suiteFiles(facts, count),
  peer: () => suiteFiles(peer, FILES),
};
