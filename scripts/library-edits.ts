import type { Plugin } from "rolldown";

interface Edit {
  file: RegExp;
  from: RegExp;
  to: string;
}

const EDITS: Edit[] = [
  // user-event defines each property of an event as a getter of a constant. That makes V8 keep the
  // event as a dictionary, which slows every listener. Only a getter of its class has to be shadowed.
  {
    file: /user-event[\\/]dist[\\/]esm[\\/]event[\\/]createEvent\.js$/,
    from: /Object\.defineProperty\(obj, key, \{\s+get: \(\)=>value [^}]+ : null\s+\}\);/,
    to: `if (Object.hasOwn(obj, key) || !(key in obj)) obj[key] = value ?? null;
else Object.defineProperty(obj, key, { value: value ?? null });`,
  },
  // Testing Library loads Babel's code frames if it can, for a `logDOM()` that the runtime never calls.
  {
    file: /@testing-library[\\/]dom\.esm\.js$/,
    from: /try \{\s+const nodeRequire = [^}]+\} catch[^}]+\}/,
    to: "",
  },
];

/** Makes the bundled copies of libraries quicker. The build fails once an edit no longer fits. */
export function libraryEdits(): Plugin {
  return {
    name: "library-edits",
    transform: {
      filter: { id: EDITS.map(({ file }) => file) },
      handler(code, id) {
        const { from, to } = EDITS.find(({ file }) => file.test(id))!;
        if (!from.test(code)) this.error(`${id} has changed: review its edit.`);
        return code.replace(from, to);
      },
    },
  };
}
