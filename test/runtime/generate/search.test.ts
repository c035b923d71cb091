import { expect, test } from "vitest";
import { searchParents } from "../../../runtime/generate/search.ts";

/** Searches in a world where each name throws for the first of its needs that is not around it. */
async function search(names, needs) {
  const missing = (chain) =>
    chain.flatMap((name, index) =>
      (needs[name] ?? []).filter((need) => !chain.slice(0, index).includes(need)),
    )[0];
  const attempt = async (indexes) => {
    const parents = indexes.map((index) => names[index]);
    const need = missing([...parents, "Subject"]);
    return {
      shows: !need,
      error: need && `must be within ${need === "Menu" ? "a menu" : need}`,
      parentsFail: !!missing(parents),
    };
  };
  const [parents, { error }] = await searchParents({ names, attempt, root: 0 });
  return error ?? parents.map((index) => names[index]);
}

test.each([
  ["no parent", ["Menu"], {}, []],
  [
    "a chain",
    ["Theme", "Menu", "Content", "Group"],
    { Content: ["Menu"], Subject: ["Menu", "Content"] },
    ["Menu", "Content"],
  ],
  [
    "the provider of a provider",
    ["Theme", "Search"],
    { Search: ["Theme"], Subject: ["Search"] },
    ["Theme", "Search"],
  ],
  [
    "a root that only another parent needs",
    ["Bar", "Menu"],
    { Menu: ["Bar"], Subject: ["Menu"] },
    ["Bar", "Menu"],
  ],
  [
    "the component's own error",
    ["Broken"],
    { Broken: ["Other"], Subject: ["Store"] },
    "must be within Store",
  ],
])("finds %s", async (_, names, needs, expected) => {
  expect(await search(names, needs)).toEqual(expected);
});
