// Written by `npm run tags`. Change the file of a tag instead.
import "./frameworks/jsx-types.ts";
import type * as tags from "./index.ts";

declare global {
  /**
   * One Vitest `describe`. The facts in it inherit its context props.
   *
   * @example
   * <Facts name="Cart" wrapper={Providers}>
   *   <Fact name="is empty">…</Fact>
   * </Facts>;
   */
  const Facts: typeof tags.Facts;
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
  const Fact: typeof tags.Fact;
  /** What a fact renders. Each fact has exactly one. */
  const Setup: typeof tags.Setup;
  /**
   * Answers fetch and XHR requests from this place onward. A request that only a later `<Respond>`
   * matches is held until that step. One that none matches fails the fact.
   *
   * @example
   * <Respond get="/api/users/:id" json={{ name: "Ada" }} />
   */
  const Respond: typeof tags.Respond;
  /**
   * Moves the pointer to an element and clicks it.
   *
   * @example
   * <Click role="button" name="Save" />
   */
  const Click: typeof tags.Click;
  /** Moves the pointer to an element. */
  const Hover: typeof tags.Hover;
  /** Moves the pointer away from the element that it is on. */
  const Unhover: typeof tags.Unhover;
  /**
   * Presses on an element, moves the pointer in several steps and releases it. A `draggable` element
   * gets the drag-and-drop events instead of the moves.
   *
   * @example
   * <Drag text="Buy tea" to={{ role: "list", name: "Done" }} />
   * <Drag role="slider" by={{ x: 40 }} />
   */
  const Drag: typeof tags.Drag;
  /** Gives an element the focus. */
  const Focus: typeof tags.Focus;
  /** Takes the focus from the element that has it, and gives it to no other. */
  const Blur: typeof tags.Blur;
  /**
   * Clears a field and types text into it, key by key.
   *
   * @example
   * <Fill label="Name" value="Ada" />
   */
  const Fill: typeof tags.Fill;
  /**
   * Presses keys on the focused element. With a locator, it focuses that element first.
   *
   * @example
   * <Press keys="ArrowDown Enter" />
   */
  const Press: typeof tags.Press;
  /**
   * Picks options by label or value, in a select, a listbox or a combobox.
   *
   * @example
   * <Choose label="Country" option="Norway" />
   */
  const Choose: typeof tags.Choose;
  /**
   * Picks files in a file input.
   *
   * @example
   * <Upload label="Photo" files={new File([""], "me.png")} />
   */
  const Upload: typeof tags.Upload;
  /**
   * Sends an event that no other step sends, with the class and the bubbling that a browser gives it.
   * An event of the window or the document, such as `resize`, needs no locator.
   *
   * @example
   * <Dispatch role="img" event="error" />
   */
  const Dispatch: typeof tags.Dispatch;
  /**
   * Sets a `state()`. The Setup renders again without remounting.
   *
   * @example
   * <Update state={order.at("count")} to={2} />
   */
  const Update: typeof tags.Update;
  /** Moves fake timers forward. It needs `fakeTimers` on the fact, or `vi.useFakeTimers()`. */
  const AdvanceTime: typeof tags.AdvanceTime;
  /** Unmounts the Setup, so that later steps can check its clean-up. */
  const Unmount: typeof tags.Unmount;
  /**
   * Runs any code once, and flushes the updates that it causes. Above the `<Setup>`, it prepares
   * what the Setup needs, such as a login.
   *
   * @example
   * <Run>{() => expect(onSave).toHaveBeenCalledOnce()}</Run>
   */
  const Run: typeof tags.Run;
  /**
   * Runs a function again and again, until it neither throws nor returns `false` or `null`.
   *
   * @example
   * <WaitFor>{({ requests }) => expect(requests).toHaveLength(2)}</WaitFor>
   */
  const WaitFor: typeof tags.WaitFor;
  /**
   * What the DOM must be at this point, compared by meaning. It waits for a later render. Without a
   * locator it covers all that the fact added to the page; with one, the matching elements. With
   * `outline`, only what a user meets counts: roles, names, states, values, links and text.
   *
   * @example
   * <ExpectedOutput outline><input aria-label="Email" /><button>Join</button></ExpectedOutput>
   * <ExpectedOutput role="alert"><p diff:partial>Name is required</p></ExpectedOutput>
   * <ExpectedOutput role="dialog" /> // there is none
   */
  const ExpectedOutput: typeof tags.ExpectedOutput;
  /**
   * Waits until exactly one element matches, is not hidden, and has all that is written.
   *
   * @example
   * <ExpectedElement role="alert">Name is required</ExpectedElement>
   * <ExpectedElement role="button" name="Save" disabled />
   * <ExpectedElement role="dialog" absent />
   */
  const ExpectedElement: typeof tags.ExpectedElement;
  /**
   * Checks that a mock was called during this fact. It waits for the call.
   *
   * @example
   * <ExpectedCall fn={onSave} times={1} args={[{ name: "Ada" }]} />
   */
  const ExpectedCall: typeof tags.ExpectedCall;
  /**
   * Checks that a request was made, whether a `<Respond>` has answered it or still holds it.
   *
   * @example
   * <ExpectedRequest post="/api/todos" json={{ title: "Tea" }} />
   */
  const ExpectedRequest: typeof tags.ExpectedRequest;
  /** Checks that an element has the focus. */
  const ExpectedFocus: typeof tags.ExpectedFocus;
  /**
   * Checks that the step before it, or the Setup, threw an error.
   *
   * @example
   * <Click role="button" name="Pay" />
   * <ExpectedError message="No card" />
   */
  const ExpectedError: typeof tags.ExpectedError;
  /** Checks that axe-core finds nothing in the output. It needs the `axe-core` package. */
  const ExpectedAccessible: typeof tags.ExpectedAccessible;
}
