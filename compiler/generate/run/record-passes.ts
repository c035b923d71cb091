import { traverseFast } from "@babel/types";
import { literalOf, nameOf } from "../../syntax/jsx.ts";
import { parse } from "../../syntax/parse.ts";
import { asks, RENDERS_NOTHING, throws, VARIES, type Reason } from "../reasons.ts";
import type { Fact, Suite } from "../suite.ts";
import { guardFor } from "../write/drafts.ts";
import { printFactFile, type Manner, type Selection } from "../write/fact-file.ts";
import type { Pass } from "./pass.ts";
import { answerable } from "./requests.ts";
import type { DraftResult } from "./run-drafts.ts";

const openFacts = ({ groups }: Suite): Fact[] =>
  groups.flatMap(({ facts }) => facts).filter(({ todo }) => !todo);

const numbered =
  (items: readonly Fact[]): Selection =>
  ({ facts }) =>
    facts.filter((fact) => items.includes(fact)).map((fact) => [String(items.indexOf(fact)), fact]);

function giveUp(fact: Fact, reason: Reason): void {
  fact.todo = reason;
}

/** Has the plugin record each fact, as it would in any run. */
export function recordPass(manner: Manner): Pass<Fact> {
  const read = new WeakMap<DraftResult, Map<string, string>>();
  return {
    label: "Recording facts",
    args: ["--update=true"],
    env: manner.outline ? { VITEST_FACTS_GENERATING: "outline" } : {},
    needsEnd: true,
    pending: (suite) => openFacts(suite).filter(({ expected }) => !expected),
    print: (suite, facts) =>
      printFactFile(suite, manner, numbered(facts), guardFor(suite.draft, false)),
    settle(fact, { error, stopped }, draft, title) {
      if (!read.has(draft)) read.set(draft, expectationsIn(draft.text));
      const expected = read.get(draft)!.get(title);
      const requests = answerable(stopped);
      const isSpoilt = [...draft.outcomes.values()].some((other) => other.fatal ?? other.error);
      // A variant or a timer may ask for what the first try did not.
      if (requests.length > 0 && fact.requests.length === 0) fact.requests = requests;
      else if (stopped[0]) giveUp(fact, asks(stopped[0]));
      else if (error !== undefined) giveUp(fact, throws(error));
      else if (expected && !/^<[^<>`]*\/>$/.test(expected)) fact.expected = expected;
      // After a stray error or a crash nothing of the file is written, so the others try again.
      else if (!isSpoilt) giveUp(fact, RENDERS_NOTHING);
    },
    giveUp,
  };
}

/**
 * Runs the facts as CI will: formatted, in a new process, and in UTC. Each runs twice, so that one
 * which depends on what ran before it fails.
 */
export function provePass(manner: Manner): Pass<Fact> {
  return {
    label: "Checking facts",
    env: { CI: "true", TZ: "UTC" },
    needsEnd: true,
    pending: (suite) => openFacts(suite).filter(({ isProven }) => !isProven),
    print(suite, facts) {
      const twice: Selection = (group) => numbered(facts)(group).flatMap((entry) => [entry, entry]);
      return printFactFile(suite, manner, twice, guardFor(suite.draft, true));
    },
    settle(fact, { error, stopped: [request] }) {
      if (request) giveUp(fact, asks(request));
      else if (error !== undefined) giveUp(fact, VARIES);
      else fact.isProven = true;
    },
    giveUp,
  };
}

/** The source of each fact's `<ExpectedOutput>`, by the fact's name. */
function expectationsIn(text: string): Map<string, string> {
  const found = new Map<string, string>();
  traverseFast(parse(text, "draft.tsx").ast, (node) => {
    if (node.type !== "JSXElement" || nameOf(node) !== "Fact") return;
    const [name] = node.openingElement.attributes;
    const check = node.children.find(
      (child) => child.type === "JSXElement" && nameOf(child) === "ExpectedOutput",
    );
    if (check && name?.type === "JSXAttribute")
      found.set(String(literalOf(name)), text.slice(check.start!, check.end!));
  });
  return found;
}
