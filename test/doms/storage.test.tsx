import { vi } from "vitest";
import { scenarios } from "./support/scenarios.ts";

const table = {};
for (const name of ["localStorage", "sessionStorage"]) {
  table[`${name} holds text`] = {
    read() {
      const storage = window[name];
      storage.clear();
      storage.setItem("a", 1);
      storage.b = null;
      return [
        Object.keys(storage).sort(),
        storage.length,
        typeof storage.a,
        storage.getItem("b"),
        storage.getItem("c"),
        storage.key(2),
      ];
    },
  };
  for (const method of ["getItem", "setItem", "removeItem", "clear"]) {
    table[`a spy on Storage.prototype.${method} sees ${name} while it is there`] = {
      read() {
        const use = () => window[name][method]("a", "b");
        use();
        const spy = vi.spyOn(Storage.prototype, method);
        use();
        const seen = [spy.mock.calls.length, spy.mock.contexts[0] === window[name]];
        spy.mockRestore();
        use();
        return [...seen, spy.mock.calls.length];
      },
    };
  }
}

scenarios("storage", table);
