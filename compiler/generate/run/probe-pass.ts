import type { Finding } from "../../../runtime/shared/generate.ts";
import { namesIn, nest, type Child } from "../code.ts";
import { asks, lacksProps, RENDERS_NOTHING, throws, type Reason } from "../reasons.ts";
import type { Group } from "../suite.ts";
import { printProbes } from "../write/drafts.ts";
import type { Manner } from "../write/fact-file.ts";
import type { Pass } from "./pass.ts";
import { answerable } from "./requests.ts";

/** Renders each component in the ways that were planned, and makes facts of the first that works. */
export function probePass(manner: Manner): Pass<Group> {
  return {
    label: "Trying components",
    pending: ({ groups }) => groups.filter(({ facts }) => facts.length === 0),
    print: (suite, groups) =>
      printProbes(
        suite,
        groups.map(({ plan }, index) => ({ ...plan, title: String(index) })),
        manner,
      ),
    settle(group, { finding, error = "" }) {
      if (finding?.found) adopt(group, finding);
      else giveUp(group, finding ? whyNot(group, finding) : throws(error));
    },
    giveUp,
    lighten,
  };
}

/** The module that does not load may be that of a parent or a child, so the component gets a try alone. */
function lighten({ plan }: Group): boolean {
  const { component, candidates, parents } = plan;
  const isOwn = (child: Child): boolean =>
    namesIn(child).every((name) => "from" in name && name.from === component.module.file);
  const own = candidates.filter((each) => isOwn(nest(each.parents, each.subject)));
  plan.candidates = own.length > 0 ? own : candidates;
  plan.parents = parents.filter(isOwn);
  return plan.candidates.length + plan.parents.length < candidates.length + parents.length;
}

function adopt(group: Group, finding: Finding & { found: true }): void {
  const { component, candidates, parents: offered } = group.plan;
  const { parents, subject, variants } = candidates[finding.candidate]!;
  const around = [...finding.parents.map((index) => offered[index]!), ...parents];
  const requests = answerable(finding.requests);
  group.isNested = around.length > 0;
  group.readsClock = finding.readsClock || component.traits.readsClock;
  group.facts = [
    { name: requests.length > 0 ? "renders while it loads" : "renders", subject },
    ...variants,
  ].map(({ name, subject }) => ({ name, setup: nest(around, subject), requests }));
}

function whyNot(
  { plan }: Group,
  { error, requests: [request] }: Finding & { found: false },
): Reason {
  if (plan.candidates.length === 0) return lacksProps(plan);
  if (request) return asks(request);
  return error === undefined ? RENDERS_NOTHING : throws(error);
}

function giveUp(group: Group, todo: Reason): void {
  group.facts = [{ name: "renders", setup: "", requests: [], todo }];
}
