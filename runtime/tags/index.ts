import type {
  AdvanceTimeProps,
  ChooseProps,
  ClickProps,
  ExpectedAccessibleProps,
  ExpectedErrorProps,
  ExpectedOutputProps,
  FactProps,
  FactsProps,
  FillProps,
  Locator,
  PressProps,
  RespondProps,
  RunProps,
  SetupProps,
  UpdateProps,
  UploadProps,
} from "./props.ts";
import { uncompiled } from "../steps/uncompiled.ts";

/** `never` fits every framework's element type. */
type Tag<Props> = (props: Props) => never;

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

/** What a fact renders. Each fact has exactly one. */
export const Setup: Tag<SetupProps> = uncompiled("Setup");

/**
 * What the DOM must be at this point, compared by meaning. It waits for a later render. Without a
 * locator it covers all that the fact added to the page; with one, the matching elements.
 *
 * @example
 * <ExpectedOutput role="alert"><p diff:partial>Name is required</p></ExpectedOutput>
 * <ExpectedOutput role="dialog" /> // there is none
 */
export const ExpectedOutput: Tag<ExpectedOutputProps> = uncompiled("ExpectedOutput");

/**
 * Moves the pointer to an element and clicks it.
 *
 * @example
 * <Click role="button" name="Save" />
 */
export const Click: Tag<ClickProps> = uncompiled("Click");

/** Moves the pointer to an element. */
export const Hover: Tag<Locator> = uncompiled("Hover");

/** Gives an element the focus. */
export const Focus: Tag<Locator> = uncompiled("Focus");

/**
 * Clears a field and types text into it, key by key.
 *
 * @example
 * <Fill label="Name" value="Ada" />
 */
export const Fill: Tag<FillProps> = uncompiled("Fill");

/**
 * Presses keys on the focused element. With a locator, it focuses that element first.
 *
 * @example
 * <Press keys="ArrowDown Enter" />
 */
export const Press: Tag<PressProps> = uncompiled("Press");

/**
 * Picks options by label or value, in a select, a listbox or a combobox.
 *
 * @example
 * <Choose label="Country" option="Norway" />
 */
export const Choose: Tag<ChooseProps> = uncompiled("Choose");

/**
 * Picks files in a file input.
 *
 * @example
 * <Upload label="Photo" files={new File([""], "me.png")} />
 */
export const Upload: Tag<UploadProps> = uncompiled("Upload");

/**
 * Sets a `state()`. The Setup renders again without remounting.
 *
 * @example
 * <Update state={order.at("count")} to={2} />
 */
export const Update: <T>(props: UpdateProps<T>) => never = uncompiled("Update");

/** Moves fake timers forward. It needs `fakeTimers` on the fact, or `vi.useFakeTimers()`. */
export const AdvanceTime: Tag<AdvanceTimeProps> = uncompiled("AdvanceTime");

/** Unmounts the Setup, so that later steps can check its clean-up. */
export const Unmount: Tag<Record<never, never>> = uncompiled("Unmount");

/**
 * Runs any code once, and flushes the updates that it causes.
 *
 * @example
 * <Run>{() => expect(onSave).toHaveBeenCalledOnce()}</Run>
 */
export const Run: Tag<RunProps> = uncompiled("Run");

/**
 * Runs a function again and again, until it neither throws nor returns `false` or `null`.
 *
 * @example
 * <WaitFor>{({ requests }) => expect(requests).toHaveLength(2)}</WaitFor>
 */
export const WaitFor: Tag<RunProps> = uncompiled("WaitFor");

/** Checks that an element has the focus. */
export const ExpectedFocus: Tag<Locator> = uncompiled("ExpectedFocus");

/**
 * Checks that the step before it, or the Setup, threw an error.
 *
 * @example
 * <Click role="button" name="Pay" />
 * <ExpectedError message="No card" />
 */
export const ExpectedError: Tag<ExpectedErrorProps> = uncompiled("ExpectedError");

/** Checks that axe-core finds nothing in the output. It needs the `axe-core` package. */
export const ExpectedAccessible: Tag<ExpectedAccessibleProps> = uncompiled("ExpectedAccessible");

/**
 * Answers fetch and XHR requests from this place onward. A request that only a later `<Respond>`
 * matches is held until that step. One that none matches fails the fact.
 *
 * @example
 * <Respond get="/api/users/:id" json={{ name: "Ada" }} />
 */
export const Respond: Tag<RespondProps> = uncompiled("Respond");
