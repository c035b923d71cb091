// What the runtime uses of Testing Library. The build also makes a script of this module.
export {
  configure,
  createEvent,
  fireEvent,
  getConfig,
  prettyDOM,
  queries,
  within,
} from "@testing-library/dom";
export { PointerEventsCheckLevel, userEvent } from "@testing-library/user-event";
export { roles } from "aria-query";
export * as userEventModules from "./user-event-modules.ts";
