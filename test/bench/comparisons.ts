// The tables of `npm run bench`: which set-ups run, and which the others are divided by.
import { appSuite as app } from "./app-suite.ts";
import { smallSuite as small } from "./small-suite.ts";

const HAPPY_DOM = { environment: "happy-dom" };
const JSDOM = { environment: "jsdom" };
const PRE_BUNDLED = {
  deps: { optimizer: { client: { enabled: true, include: ["@mui/material"] } } },
};

const facts = (suite, name, test, warm = false) => ({
  name,
  files: suite.facts(),
  plugin: { warm },
  test,
});
const peer = (suite, name, test) => ({ name, files: suite.peer(), test });
const empty = (name, test) => ({ name, files: small.empty(), test });

export const COMPARISONS = {
  app: {
    heading: "An app",
    suite: app,
    runs: [
      facts(app, "facts, warm", {}, true),
      facts(app, "facts"),
      facts(app, "facts, threads", { pool: "threads" }),
      facts(app, "facts, MUI pre-bundled", PRE_BUNDLED),
      peer(app, "peer", HAPPY_DOM),
      peer(app, "peer, vmThreads", { ...HAPPY_DOM, pool: "vmThreads" }),
      peer(app, "peer, no isolation", { ...HAPPY_DOM, isolate: false }),
    ],
    against: {
      "÷ peer": "peer",
      "÷ vmThreads": "peer, vmThreads",
      "÷ no isolation": "peer, no isolation",
    },
  },
  small: {
    heading: "Small components",
    suite: small,
    runs: [
      facts(small, "facts, warm", {}, true),
      facts(small, "facts"),
      facts(small, "facts, happy-dom", HAPPY_DOM),
      peer(small, "peer", HAPPY_DOM),
    ],
    against: { "÷ peer": "peer" },
  },
  jsdom: {
    heading: "Small components in jsdom",
    suite: small,
    runs: [facts(small, "facts, jsdom", JSDOM), peer(small, "peer, jsdom", JSDOM)],
    against: { "÷ peer": "peer, jsdom" },
  },
  floor: {
    heading: "What Vitest and the plugin cost",
    suite: small,
    runs: [
      empty("empty tests, no DOM"),
      empty("empty tests, happy-dom", HAPPY_DOM),
      peer(small, "peer", HAPPY_DOM),
      { name: "peer, with delay: null", files: small.peer("{ delay: null }"), test: HAPPY_DOM },
      { ...peer(small, "peer, with our plugin on", HAPPY_DOM), plugin: {} },
    ],
    against: { "÷ peer": "peer" },
  },
};
