// Each test names a private part of a library that the runtime relies on.
import { act } from "react";
import { createRoot } from "react-dom/client";
import { describe, expect, test } from "vitest";
import { render } from "vitest-facts";
import { diffMarkup } from "vitest-facts/diff";
import * as userEvent from "../../../runtime/input/user-event-internals.ts";
import * as happyDom from "../../../runtime/libraries/happy-dom-internals.ts";
import * as jsdom from "../../../runtime/libraries/jsdom-internals.ts";
import { patch } from "../../../runtime/patch.ts";

async function element(html) {
  const { container } = await render(() => <div dangerouslySetInnerHTML={{ __html: html }} />);
  return container.firstChild.firstChild;
}

describe.runIf("happyDOM" in globalThis)("happy-dom still has the symbol", () => {
  test("`value`", async () => {
    const input = await element('<input value="a">');
    happyDom.storeState(input, "value", "b");
    expect(input.value).toBe("b");
  });

  test("`checked`", async () => {
    const input = await element('<input type="checkbox">');
    input.checked = true;
    happyDom.storeState(input, "checked", null);
    expect(input.checked).toBe(false);
  });

  test("`target`", async () => {
    const [target, event] = [await element("<p></p>"), new Event("ping")];
    target.dispatchEvent(event);
    expect(happyDom.originalTarget(event)).toBe(target);
  });

  test("`window`", () => {
    expect(happyDom.ownWindow(document.body).open).toBeTypeOf("function");
  });

  test("`dirtyness`", async () => {
    const { options } = await element("<select><option>a<option>b</select>");
    options[1].selected = true;
    expect([...options].map(happyDom.wasEverChosen)).toEqual([false, true]);
  });

  test("`querySelectorCache`, whose selectors have `matchPseudoItem`", () => {
    const undo = happyDom.matchPseudoClasses((_, name, args) => name === "is" && args === "b");
    const isMatch = document.createElement("p").matches(":is(b)");
    undo();
    expect(isMatch).toBe(true);
  });

  test("`affectsCache`, which lists the matches that a change outdates", async () => {
    const outer = await element("<p><b></b></p>");
    expect(outer.firstChild.matches(":is(.a *)")).toBe(false);
    outer.className = "a";
    expect(outer.firstChild.matches(":is(.a *)")).toBe(true);
  });

  test("`updateSelectedness`", () => {
    expect(happyDom.happyDomKey(HTMLSelectElement.prototype, "updateSelectedness")).toBeDefined();
  });
});

describe.runIf("jsdom" in globalThis)("jsdom's implementation still has", () => {
  test("an input's `_dirtyValue`", async () => {
    const input = await element("<input>");
    expect(jsdom.showsDefaultValue(input)).toBe(true);
    input.value = "a";
    expect(jsdom.showsDefaultValue(input)).toBe(false);
  });

  test("a form's `requestSubmit`", async () => {
    const form = await element("<form><button></button></form>");
    const asked = [];
    const undo = jsdom.validateSubmissions((...args) => !asked.push(...args));
    form.firstChild.click();
    undo();
    expect(asked).toEqual([form, form.firstChild]);
  });

  test("`_legacyPreActivationBehavior` and `_legacyCanceledActivationBehavior`", async () => {
    const input = await element('<input type="radio">');
    input.addEventListener("click", (event) => event.preventDefault());
    const restored = [];
    const undo = jsdom.onPreventedClick((clicked) => () => restored.push(clicked));
    input.click();
    undo();
    expect(restored).toEqual([input]);
  });

  test("a style element's `_detach`", async () => {
    (await element("<p><style>p { color: red }</style></p>")).remove();
    expect(document.styleSheets).toHaveLength(0);
  });
});

test("React still keeps an element's props under `__reactProps$`", ({ onTestFinished }) => {
  onTestFinished(patch(globalThis, "IS_REACT_ACT_ENVIRONMENT", true));
  const holder = document.createElement("div");
  act(() => createRoot(holder).render(<p style={{ height: "100dvh", flex: "1 1 0" }} />));
  expect(diffMarkup('<p style="height: 100dvh; flex: 1 1 0">', holder.firstChild)).toEqual([]);
});

describe("user-event still has", () => {
  async function typeInto() {
    const { user, screen } = await render(() => <input type="number" />);
    const field = screen.getByRole("spinbutton");
    await user.type(field, "1e");
    return { user, field };
  }

  test("the `behavior` of each event, which is given the session", async () => {
    const { user, field } = await typeInto();
    const seen = [];
    const undo = userEvent.chooseDefaultActions("keydown", (event, target, usual, sender) => () => {
      seen.push(event.key, target, typeof usual, typeof sender.dispatchUIEvent, typeof sender.cut);
    });
    await user.keyboard("{Backspace}");
    undo();
    expect(seen).toEqual(["Backspace", field, "function", "function", "function"]);
  });

  test("the value and the selection that a field displays", async () => {
    const { field } = await typeInto();
    userEvent.select(field, 2, 1);
    expect(userEvent.editingStateOf(field)).toEqual({ text: "1e", anchor: 2, caret: 1 });
    userEvent.forgetTypedText(field);
    expect(userEvent.editingStateOf(field).text).toBe("");
  });

  test("the initial value that decides on a `change` event", async () => {
    const { user, field } = await typeInto();
    await user.keyboard("1");
    expect([1, 2].map(() => userEvent.takePendingChange(field))).toEqual([true, false]);
  });

  test("`createDataTransfer`", () => {
    const data = userEvent.createDataTransfer(window);
    data.setData("text/plain", "a");
    expect(data.getData("text/plain")).toBe("a");
  });

  test("the symbols by which one copy finds the marks of another", async () => {
    const { field } = await typeInto();
    expect(Object.getOwnPropertySymbols(field).map(({ description }) => description)).toEqual(
      expect.arrayContaining([
        "Node prepared with document state workarounds",
        "Displayed value in UI",
        "Displayed selection in UI",
      ]),
    );
  });
});
