import oxlint from "../oxlint.json" with { type: "json" };

/** The part of ESLint's flat config that is used here, so that ESLint's types are not needed. */
interface FlatConfig {
  name: string;
  files: string[];
  rules: Record<string, "off">;
}

const { files, rules } = oxlint.overrides[0]!;
const names = [...Object.keys(rules), "@typescript-eslint/no-unused-expressions"];

/**
 * Turns off, in test files, the rules that take facts for ordinary JSX. It needs no ESLint plugin.
 *
 * @example
 * export default defineConfig([...others, facts]);
 */
const facts: FlatConfig = {
  name: "vitest-facts",
  files,
  rules: Object.fromEntries(names.map((name) => [name, "off"])),
};

export default facts;
