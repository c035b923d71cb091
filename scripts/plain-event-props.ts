import type { Plugin } from "rolldown";

const GETTER = "get: ()=>value !== null && value !== void 0 ? value : null";

/**
 * user-event defines each property of an event as a getter of a constant. That makes V8 keep the
 * event as a dictionary, which slows every listener. The bundled copy defines the values instead.
 */
export function plainEventProps(): Plugin {
  return {
    name: "plain-event-props",
    transform: {
      filter: { id: /user-event[\\/]dist[\\/]esm[\\/]event[\\/]createEvent\.js$/ },
      handler(code) {
        if (!code.includes(GETTER)) this.error("user-event has changed: review this plugin.");
        return code.replace(GETTER, "value: value ?? null, writable: false");
      },
    },
  };
}
