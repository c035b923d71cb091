import { uncompiled, type Tag } from "../steps/uncompiled.ts";
import type { ContextProps } from "./context-props.ts";

export interface FactProps extends ContextProps {
  /** The title of the test. By default, the name of the component in the Setup. */
  name?: string;
  /** Skips this fact. */
  skip?: boolean;
  /** Runs only this fact. */
  only?: boolean;
  /** Lists the fact as still to be written. It needs no Setup. */
  todo?: boolean;
  /** Expects the fact to fail, as `test.fails` does. */
  fails?: boolean;
  /** Vitest's time limit for the whole fact, in milliseconds. */
  timeout?: number;
  /** How often to run the fact again when it fails. */
  retry?: number;
  /** One Setup and the steps, which run from top to bottom. */
  children?: unknown;
}

export interface FactsProps extends ContextProps {
  /** The title of the `describe`. By default, the name of the file. */
  name?: string;
  /** Skips every fact in the group. */
  skip?: boolean;
  /** Runs only this group. */
  only?: boolean;
  /** Facts, nested groups, and expressions that make facts. */
  children?: unknown;
}

/**
 * One Vitest test. Its children run from top to bottom.
 *
 * @example
 * <Fact name="counts clicks">
 *   <Setup><Counter /></Setup>
 *   <Click role="button" name="Add" />
 *   <ExpectedOutput role="status"><output>1</output></ExpectedOutput>
 * </Fact>;
 */
export const Fact: Tag<FactProps> = uncompiled("Fact");

/**
 * One Vitest `describe`. The facts in it inherit its context props.
 *
 * @example
 * <Facts name="Cart" wrapper={Providers}>
 *   <Fact name="is empty">…</Fact>
 * </Facts>;
 */
export const Facts: Tag<FactsProps> = uncompiled("Facts");
