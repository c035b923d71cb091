import type { File, Node } from "@babel/types";
import { CompileError } from "../compile-error.ts";
import type { Jsx } from "../syntax/jsx.ts";
import { beforeRepairs, parse } from "../syntax/parse.ts";
import { readFact } from "./fact.ts";
import { checkMembers, readGroup } from "./group.ts";
import { checkPauses, checkTagValues } from "./misuse.ts";
import type { Analysis, Fact, Group } from "./model.ts";
import { checkFactPlace, checkStepPlace } from "./placement.ts";
import { declaresTests, scanFile, type Scan } from "./scan.ts";
import { sizeProblem } from "./size.ts";
import { assignTitles } from "./titles.ts";

type Declared = Pick<Analysis, "facts" | "groups" | "fragments">;

const NOTHING: Declared = { facts: [], groups: [], fragments: [] };

/**
 * Parses a file and finds its facts, or throws a `CompileError` with all that is wrong in it.
 * With `tags` off, it leaves them unread, for a module that is not a fact file.
 */
export function analyze(given: string, filename: string, { tags = true } = {}): Analysis {
  const excess = sizeProblem(given);
  if (excess) throw new CompileError(given.slice(0, 1000), filename, [excess]);
  // JavaScript ends a line at a lone CR, and source maps do not.
  const source = given.replace(/\r(?!\n)/g, "\n");
  const { ast, repairs, problems } = parse(source, filename);
  if (!ast) throw new CompileError(source, filename, problems);

  const scan = scanFile(ast);
  const declared = tags && scan.problems.length === 0 ? readTags(scan, ast) : NOTHING;
  for (const found of scan.problems) {
    problems.push({ ...found, offset: beforeRepairs(found.offset, repairs) });
  }
  if (problems.length > 0) throw new CompileError(source, filename, problems);
  return { source, ast, identifiers: scan.identifiers, ...declared };
}

function readTags(scan: Scan, ast: File): Declared {
  const facts: Fact[] = [];
  const groups: Group[] = [];
  const fragments = new Set<Jsx>();
  const visited = new Set<Node>();
  // Parents come first, so a tag inside a stray child is known as such when its turn comes.
  for (const use of scan.tags.values()) {
    if (declaresTests(use.tag)) checkFactPlace(scan, use, fragments, visited);
    else checkStepPlace(scan, use);
    if (use.tag === "Fact") facts.push(readFact(scan, use));
    if (use.tag === "Facts") groups.push(readGroup(scan, use, fragments));
  }
  for (const fragment of fragments) checkMembers(scan, fragment, fragments);
  checkTagValues(scan, ast);
  checkPauses(scan);
  assignTitles(facts);
  return { facts, groups, fragments: [...fragments] };
}
