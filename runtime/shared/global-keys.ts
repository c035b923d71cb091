// Names for Symbol.for(). The plugin writes modules that must meet the runtime without importing it.

/** The global through which project code's element factories are routed. */
export const ROUTER_KEY = "vitest-facts.router";

/** The global that holds a function to remove the embedded DOM, for as long as that is there. */
export const REMOVE_DOM_KEY = "vitest-facts.removeDom";

/** The global that holds a function to go back to server code, while client code is compiled. */
export const LEAVE_CLIENT_KEY = "vitest-facts.leaveClient";
