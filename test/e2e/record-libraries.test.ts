import path from "node:path";
import { format } from "prettier";
import { expect, test } from "vitest";
import { LOCAL, projectWith } from "../support/recording-project.ts";

const root = path.resolve(import.meta.dirname, "../..");

const SOURCE = `import * as Headless from "@headlessui/react";
import { Accordion, Checkbox, Dialog, Progress, Slider, Tabs } from "radix-ui";
import { Click, Fact, Facts, Setup } from "vitest-facts";

// The one error that the type check must find.
export type Proof = wrong;

globalThis.ResizeObserver ??= class { observe() {} unobserve() {} disconnect() {} };

<Facts>
  <Fact name="tabs">
    <Setup>
      <Tabs.Root defaultValue="a">
        <Tabs.List><Tabs.Trigger value="a">One</Tabs.Trigger><Tabs.Trigger value="b">Two</Tabs.Trigger></Tabs.List>
        <Tabs.Content value="a">First</Tabs.Content><Tabs.Content value="b">Second</Tabs.Content>
      </Tabs.Root>
    </Setup>
    <Click role="tab" name="Two" />
  </Fact>
  <Fact name="accordion">
    <Setup>
      <Accordion.Root type="single" defaultValue="a">
        <Accordion.Item value="a">
          <Accordion.Header><Accordion.Trigger>Why?</Accordion.Trigger></Accordion.Header>
          <Accordion.Content>Because.</Accordion.Content>
        </Accordion.Item>
      </Accordion.Root>
    </Setup>
  </Fact>
  <Fact name="dialog">
    <Setup>
      <Dialog.Root>
        <Dialog.Trigger asChild><span>Open</span></Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay />
          <Dialog.Content><Dialog.Title>Sure?</Dialog.Title><Dialog.Description>It is final.</Dialog.Description></Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    </Setup>
    <Click text="Open" />
  </Fact>
  <Fact name="form controls">
    <Setup>
      <form>
        <Checkbox.Root name="agree" defaultChecked><Checkbox.Indicator /></Checkbox.Root>
        <Slider.Root defaultValue={[30]}><Slider.Track><Slider.Range /></Slider.Track><Slider.Thumb /></Slider.Root>
        <Progress.Root value={40} />
      </form>
    </Setup>
  </Fact>
  <Fact name="field">
    <Setup>
      <Headless.Field>
        <Headless.Label>Name</Headless.Label><Headless.Description>In full.</Headless.Description><Headless.Input />
      </Headless.Field>
    </Setup>
  </Fact>
  <Fact name="listbox">
    <Setup>
      <Headless.Listbox defaultValue="a" name="letter">
        <Headless.ListboxButton>Pick</Headless.ListboxButton>
        <Headless.ListboxOptions>
          <Headless.ListboxOption value="a">A</Headless.ListboxOption><Headless.ListboxOption value="b">B</Headless.ListboxOption>
        </Headless.ListboxOptions>
      </Headless.Listbox>
    </Setup>
    <Click role="button" />
  </Fact>
</Facts>;
`;

const TSCONFIG = {
  extends: path.join(root, "tsconfig.json"),
  compilerOptions: {
    jsx: "react-jsx",
    paths: { "vitest-facts": [path.join(root, "runtime/index.ts")] },
  },
  include: ["a.test.tsx"],
};

test("what Radix and Headless UI record passes shuffled, type-checks and is formatted", async () => {
  const pretty = (source: string): Promise<string> =>
    format(source, { parser: "typescript", printWidth: 90 });
  const project = projectWith({
    "a.test.tsx": await pretty(SOURCE),
    "types.json": JSON.stringify(TSCONFIG),
  });
  const first = await project.run([], LOCAL);
  expect(first.status, first.output).toBe(0);

  const recorded = project.read("a.test.tsx");
  expect(recorded.match(/<ExpectedOutput>/g)).toHaveLength(6);
  expect(recorded).not.toMatch(/_r_\w+_/);
  expect(await pretty(recorded)).toBe(recorded);

  const shuffled = await project.run(["--sequence.shuffle", "--sequence.seed=2"]);
  expect(shuffled.status, shuffled.output).toBe(0);
  const types = await project.node([
    path.join(root, "node_modules/typescript/bin/tsc"),
    "-p",
    "types.json",
  ]);
  expect(types.output.match(/^a\.test.*/gm)).toEqual([expect.stringContaining("'wrong'")]);
});
