// What the runtime uses of Testing Library. The build also makes a script of this module.
export {
  configure,
  fireEvent,
  getConfig,
  isInaccessible,
  prettyDOM,
  queries,
  queryAllByAttribute,
  queryAllByLabelText,
  queryAllByPlaceholderText,
  queryAllByRole,
  queryAllByText,
  within,
} from "@testing-library/dom";
export { PointerEventsCheckLevel, userEvent } from "@testing-library/user-event";
export { roles } from "aria-query";
