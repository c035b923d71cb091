import type { Plugin } from "rolldown";

const AS_GETTER = /Object\.defineProperty\(obj, key, \{\s+get: \(\)=>value [^}]+ : null\s+\}\);/;

/** Only a getter of the event's class has to be shadowed. */
const AS_VALUE = `if (Object.hasOwn(obj, key) || !(key in obj)) obj[key] = value ?? null;
else Object.defineProperty(obj, key, { value: value ?? null });`;

/**
 * user-event defines each property of an event as a getter of a constant. That makes V8 keep the
 * event as a dictionary, which slows every listener. The bundled copy sets the values instead.
 */
export function plainEventProps(): Plugin {
  return {
    name: "plain-event-props",
    transform: {
      filter: { id: /user-event[\\/]dist[\\/]esm[\\/]event[\\/]createEvent\.js$/ },
      handler(code) {
        if (!AS_GETTER.test(code)) this.error("user-event has changed: review this plugin.");
        return code.replace(AS_GETTER, AS_VALUE);
      },
    },
  };
}
