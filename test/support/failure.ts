import { afterAll, afterEach, expect } from "vitest";

// oxlint-disable-next-line no-control-regex -- node:util would keep this module out of a browser
const COLOURS = /\u001b\[[\d;]*m/g;

const expected = new Map();
const seen = [];

/**
 * The title of a fact that must fail for a given reason: `<Fact fails name={failure(…)}>`. By
 * itself `fails` takes any error. Each pattern, a string or a RegExp, must be in the message.
 */
export function failure(title, ...patterns) {
  const name = `fails: ${title}`;
  if (patterns.length === 0) throw new Error(`"${title}" must say why it fails.`);
  if (expected.has(name)) throw new Error(`Two facts are named "${title}".`);
  expected.set(name, patterns);
  return name;
}

// Only here are the errors of a `fails` test still there, and only later may a check of them fail.
afterEach(({ task }) => {
  const messages = (task.result?.errors ?? []).map((error) => error.message).join("\n");
  if (expected.has(task.name)) seen.push([task.name, messages.replace(COLOURS, "")]);
});

afterAll(() => {
  const wrong = seen.flatMap(([name, message]) =>
    expected
      .get(name)
      .filter((pattern) => !(pattern.test?.(message) ?? message.includes(pattern)))
      .map((pattern) => `"${name}" should say ${pattern}, but says:\n${message}`),
  );
  if (wrong.length) expect.fail(wrong.join("\n\n"));
});
