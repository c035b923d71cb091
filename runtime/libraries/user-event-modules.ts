// The private parts of our bundled user-event. Only input/user-event-internals.ts uses them.
export {
  clearInitialValue,
  getInitialValue,
  getUISelection,
  getUIValue,
  setUISelection,
  setUIValueClean,
} from "@testing-library/user-event/dist/esm/document/UI.js";
export { behavior } from "@testing-library/user-event/dist/esm/event/behavior/registry.js";
export { createDataTransfer } from "@testing-library/user-event/dist/esm/utils/dataTransfer/DataTransfer.js";
