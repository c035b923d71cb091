import { elementRoles, roleElements, roles } from "aria-query";
import type { Plugin } from "rolldown";

interface Edit {
  file: RegExp;
  from: RegExp;
  to: string;
}

const TESTING_LIBRARY = /@testing-library[\\/]dom\.esm\.js$/;

/** JSON is the quickest form to load a table from. */
const ARIA_TABLES = Object.entries({ elementRoles, roleElements, roles }).map(([name, table]) => {
  const json = JSON.stringify(JSON.stringify([...table.entries()]));
  return `exports.${name} = new Map(JSON.parse(${json}));`;
});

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
    file: TESTING_LIBRARY,
    from: /try \{\s+const nodeRequire = [^}]+\} catch[^}]+\}/,
    to: "",
  },
  // To find an element's role it tries a hundred selectors, most of them for other tags.
  {
    file: TESTING_LIBRARY,
    from: /(?<=return false;\s+\}\s+return )node\.matches\(selector\);/,
    to: "node.localName === element.name && node.matches(selector);",
  },
  // aria-query works out its tables each time that it loads.
  { file: /aria-query[\\/]lib[\\/]index\.js$/, from: /^[^]+$/, to: ARIA_TABLES.join("\n") },
];

/** Makes the bundled copies of libraries quicker. The build fails once an edit no longer fits. */
export function libraryEdits(): Plugin {
  return {
    name: "library-edits",
    transform: {
      filter: { id: EDITS.map(({ file }) => file) },
      handler(source, id) {
        return EDITS.filter(({ file }) => file.test(id)).reduce((code, { from, to }) => {
          if (!from.test(code)) this.error(`${id} has changed: review its edits.`);
          return code.replace(from, () => to);
        }, source);
      },
    },
  };
}
