// What the command makes of source code before it runs any. One project holds all cases, because
// reading its types takes seconds.
import fs from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { nest, spell } from "../../../compiler/generate/code.ts";
import { openProject } from "../../../compiler/generate/project.ts";
import { lacksProps } from "../../../compiler/generate/reasons.ts";
import { planSuites } from "../../../compiler/generate/suites.ts";
import { createScope } from "../../../compiler/generate/write/scope.ts";

vi.mock("../../../compiler/generate/run/inspect.ts", () => ({
  inspectProject: async (files) => ({ suffixes: files.map(() => ["test"]), aliases: {} }),
}));

const FILES = {
  "package.json": `{ "dependencies": { "react": "*" } }`,
  "tsconfig.json": `{ "files": [], "references": [{ "path": "tsconfig.app.json" }] }`,
  "tsconfig.app.json": `{
    // Comments are allowed here.
    "compilerOptions": { "strict": true, "lib": ["ES2022", "DOM"], "paths": { "@/*": ["./src/*"] } },
    "include": ["src"]
  }`,
  "src/ui/index.ts": `export * from "./kinds"; export { default as Away } from "../elsewhere/away";`,
  "src/elsewhere/away.tsx": "export default () => <p />;",
  "src/ui/kinds.tsx": `import React, { Component, createContext, forwardRef, memo } from "react";
    export function Plain() { return <p />; }
    export const Arrow = () => <p />;
    export class Old extends Component<{ count: number }> { render() { return <p />; } }
    export const Memo = memo(forwardRef<HTMLElement, { title: string }>(() => <p />));
    const Later = () => React.createElement("p");
    export { Later as Renamed };
    export const Alias = Lib.Plain;
    import * as Lib from "./primitives";
    export default Plain;
    export const Theme = createContext("light");
    export const useTheme = () => <p />;
    export const MAX_SIZE = 3;
    export const Sizes = { Small: 1 };
    export const Schema = Object.freeze({ a: 1 });
    export class ApiError extends Error {}
    export function ParseDate(text: string) { return new Date(text); }
    export type Props = {};
    function Private() { return <p />; }`,
  "src/ui/primitives.tsx": "export const Plain = (_: { label: string }) => <p />;",
  "src/ui/date-picker/index.tsx": "export default function () { return <p />; }",
  "src/ui/Menu.tsx": `const Item = (_: { label: string }) => <li />;
    export const Menu = Object.assign(() => <ul />, { Item });`,
  ...Object.fromEntries(
    ["Tabs", "Tab", "TabPanel", "Table", "AppBar", "AppMenu"].map((name) => [
      `src/ui/${name}.tsx`,
      `export const ${name} = ({ children }: { children: string }) => <p>{children}</p>;`,
    ]),
  ),
  "src/ui/Tested.tsx": "export const Tested = () => <p />;",
  "src/ui/Tested.test.tsx": "",
  "src/ui/Tested.stories.tsx": "export const Story = () => <p />;",
  "src/ui/Broken.tsx": "export const Broken = () => <p>;\n",

  "src/model.ts": `export enum Role { Admin = "admin", Guest = "guest" }
    export interface Address { city: string; zip?: string }
    export interface User { id: number; name: string; email: string; role: Role; joined: Date; address: Address; friends: User[] }
    export class Client { private secret = 1; }
    export const STEPS = ["Cart", "Pay"];`,
  "src/variants.ts": `export type VariantProps<T> = T extends (props: infer P) => string ? P : never;
    export declare function cva<T>(base: string, config: { variants: T }):
      (props: { [K in keyof T]?: keyof T[K] | null }) => string;`,
  "src/ui/samples.tsx": `import type { ComponentProps, ReactElement, ReactNode } from "react";
    import type { Client, User } from "@/model";
    import { cva, type VariantProps } from "@/variants";
    const look = cva("", { variants: { size: { sm: "", lg: "" } } });
    export const Button = ({ size, asChild, ...rest }: ComponentProps<"button"> & VariantProps<typeof look> & { asChild?: boolean }) =>
      <button className={look({ size })} {...rest} />;
    export const Field = (props: ComponentProps<"input">) => <input {...props} />;
    export const Profile = (_: { user: User; onSave(user: User): void }) => <p />;
    export const List = <T,>(_: { items: T[]; renderItem: (item: T) => ReactNode }) => <p />;
    export const Grid = <T extends { id: number }>(_: { rows: T[]; column: keyof T }) => <p />;
    export const Note = ({ tone = "info", isLoading, showIcon = true }: { tone?: "info" | "error"; isLoading?: boolean; showIcon?: boolean; icon: ReactElement }) => <p />;
    export const Action = (_: { kind: "link"; href: string } | { kind: "button"; onClick(): void }) => <p />;
    export const Modal = ({ children }: { open: boolean; children: ReactNode }) => <p>{children}</p>;
    export const Remote = (_: { client: Client }) => <p />;
    export const Cell = (props: ComponentProps<"td">) => <td {...props} />;`,
  "src/ui/Loose.jsx": `import PropTypes from "prop-types";
    const look = cva("", { variants: { size: { sm: "", lg: "" } } });
    export function Loose({ title, users, size, tone, busy, className, onPick }) {
      return <p className={className} onClick={onPick}>{title}{busy && "…"}{look({ size })}{users.map((user) => user.name)}</p>;
    }
    Loose.propTypes = { tone: PropTypes.oneOf(["calm", "loud"]) };`,

  "src/ui/wizard.tsx": `import type { ReactNode } from "react";
    export const Wizard = ({ children }: { steps: string[]; onDone(): void; children?: ReactNode }) => <div>{children}</div>;
    export const WizardPage = ({ children }: { title: string; hint?: string; children?: ReactNode }) => <p>{children}</p>;
    export const WizardEnd = (_: { total: number }) => <p />;`,
  "src/Checkout.tsx": `import { STEPS } from "@/model";
    import { Wizard, WizardEnd, WizardPage as Page } from "@/ui/wizard";
    export const Checkout = ({ hint, total, done }) => (
      <main>
        <Wizard steps={STEPS} onDone={done} className="wide">
          {total > 0 && <Page title='Say "hi"' hint={hint}>a {"<"} b</Page>}
          <WizardEnd total={total} />
        </Wizard>
      </main>
    );`,

  "src/ui/price-tag.vue": `<script setup lang="ts">
    import type { Address } from "@/model";
    withDefaults(defineProps<{ price: number; address: Address; size?: "s" | "l" }>(), { size: "s" });
    defineModel<string>("query", { required: true });
    </script>
    <template><b><slot /></b></template>`,
  "src/ui/Stars.vue": `<script setup>defineProps({ count: { type: Number, required: true }, maxStars: Number });</script>
    <template><i /></template>`,
  "src/Review.vue": `<script setup>import Stars from "./ui/Stars.vue";</script>
    <template><Stars :count="4" :max-stars="5" @click="go" /></template>`,
};

const home = process.cwd();
let dir, suites, skipped;

beforeAll(async () => {
  fs.mkdirSync(".tmp", { recursive: true });
  dir = path.resolve(fs.mkdtempSync(".tmp/plan-"));
  for (const [file, text] of Object.entries(FILES)) {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
    fs.writeFileSync(path.join(dir, file), text);
  }
  process.chdir(dir);
  const project = await openProject(["src/ui"]);
  [suites, skipped] = planSuites(project.targets, project);
}, 120_000);

afterAll(() => {
  process.chdir(home);
  fs.rmSync(dir, { recursive: true });
});

const suiteOf = (file) => suites.find((suite) => suite.file === path.join(dir, "src", file));
const planOf = (name) =>
  suites.flatMap(({ groups }) => groups).find(({ plan }) => plan.component.name === name).plan;

function firstSetup(name) {
  const [{ parents, subject }] = planOf(name).candidates;
  const scope = createScope(dir, { aliases: new Map() }, true);
  return scope.jsx(nest(parents, subject));
}

describe("finds", () => {
  test.each([
    ["ui/kinds.test.tsx", ["Plain", "Arrow", "Old", "Memo", "Renamed", "Alias"]],
    ["ui/date-picker/index.test.tsx", ["DatePicker"]],
    ["ui/Menu.test.tsx", ["Menu", "Menu.Item"]],
    ["elsewhere/away.test.tsx", ["Away"]],
    ["ui/Loose.test.jsx", ["Loose"]],
    ["ui/price-tag.test.tsx", ["PriceTag"]],
  ])("the components for %s", (file, names) => {
    expect(suiteOf(file).groups.map(({ plan }) => plan.component.name)).toEqual(names);
  });

  test("nothing in a barrel, a story, a tested file or one that does not parse", () => {
    expect(suites.filter(({ file }) => /ui.index|Tested|Broken/.test(file))).toEqual([]);
    expect(skipped.existing).toEqual([path.join(dir, "src/ui/Tested.test.tsx")]);
    expect([...skipped.failed.values()]).toEqual(["It does not parse at line 1."]);
  });
});

test.each([
  ["Old", "<Old count={3} />"],
  ["Memo", '<Memo title="Account" />'],
  ["Alias", '<Alias label="Account" />'],
  ["Menu.Item", '<ul><Menu.Item label="Account" /></ul>'],
  ["Button", "<Button>Save</Button>"],
  ["Field", "<Field />"],
  [
    "Profile",
    '<Profile user={{ id: 1, name: "Ada Lovelace", email: "ada@example.com", role: Role.Admin, joined: new Date("2025-01-10T12:00:00Z"), address: { city: "London" }, friends: [] }} onSave={() => {}} />',
  ],
  ["List", '<List items={["Tea", "Coffee"]} renderItem={(item) => item} />'],
  ["Grid", '<Grid rows={[{ id: 1, name: "Tea" }, { id: 2, name: "Coffee" }]} column="name" />'],
  ["Modal", "<Modal open>Hello</Modal>"],
  ["Cell", "<table><tbody><tr><Cell>Tea</Cell></tr></tbody></table>"],
  [
    "Loose",
    '<Loose title="Account" users={[{ name: "Ada Lovelace" }, { name: "Alan Turing" }]} />',
  ],
  ["PriceTag", '<PriceTag price={19.5} address={{ city: "London" }} query="Search">Tea</PriceTag>'],
])("samples the props of %s from its types", (name, setup) => {
  expect(firstSetup(name)).toBe(setup);
});

test.each([
  [
    "WizardPage",
    `<Wizard steps={["Cart", "Pay"]} onDone={() => {}}><WizardPage title='Say "hi"'>{"a < b"}</WizardPage></Wizard>`,
  ],
  [
    "WizardEnd",
    '<Wizard steps={["Cart", "Pay"]} onDone={() => {}}><WizardEnd total={20} /></Wizard>',
  ],
  ["Stars", "<Stars count={4} maxStars={5} />"],
])("takes from the project's use of %s what stands by itself, and its parents", (name, setup) => {
  expect(firstSetup(name)).toBe(setup);
});

test.each([
  ["Button", ["with size sm", "with size lg"]],
  ["Note", ["with tone error", "when loading", "without showIcon"]],
  ["Loose", ["with size sm", "with size lg", "with tone calm", "with tone loud", "when busy"]],
  ["PriceTag", ["with size l"]],
  ["Field", []],
])("varies the choices of %s that are its own", (name, titles) => {
  expect(planOf(name).candidates[0].variants.map((variant) => variant.name)).toEqual(titles);
});

test("gives each member of a union of props what it needs", () => {
  const [{ subject }] = planOf("Action").candidates[0].variants;
  const props = [...subject.props].map(([name, value]) => `${name}: ${spell(value)}`);
  expect(props).toEqual(['kind: "button"', "onClick: () => {}"]);
});

test("writes no Setup that the types refuse, and names the prop in the way", () => {
  expect(planOf("Remote").candidates).toEqual([]);
  expect(lacksProps(planOf("Remote")).cause).toBe("needs a client prop of type Client");
});

test.each([
  ["TabPanel", ["Tab", "Tabs"]],
  ["Table", []],
  ["AppBar", []],
])("offers %s the neighbours that share its root as parents", (name, parents) => {
  expect(planOf(name).parents.map(({ tag }) => spell(tag))).toEqual(parents);
});
