import { vi } from "vitest";
import { ExpectedAccessible, Fact, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

vi.mock("axe-core", () => {
  throw new Error("Cannot find package 'axe-core'");
});

<Fact fails name={failure("axe-core is not installed", "npm install --save-dev axe-core")}>
  <Setup>
    <p />
  </Setup>
  <ExpectedAccessible />
</Fact>;
