import { TAGS } from "../../runtime/shared/tags/table.ts";
import type { Step } from "../analyze/model.ts";
import { isJsx, passedChildren, solidChildren } from "../syntax/jsx.ts";
import { rangeOf } from "../syntax/walk.ts";
import { childValues, emitMarkup } from "./markup.ts";
import type { Output } from "./names.ts";
import { inBraces, member, object } from "./props.ts";
import { join, rewrite, type Part } from "./rewrite.ts";

export function emitStep(output: Output, step: Step): void {
  const { code, names } = output;
  const members = step.props.map((prop) => member(code, prop, TAGS[step.tag].readEarly));
  const children = childrenMember(output, step);
  const props =
    members.length > 0 || children ? [", () => (", ...object(members, children), ")"] : [];
  const call = `${names.runner}.step("${step.tag}", ${step.line}`;
  rewrite(code, rangeOf(step.node), [call, ...props, ")"]);
  for (const node of step.markup) emitMarkup(output, node);
}

function childrenMember({ code }: Output, { tag, node }: Step): Part[] | undefined {
  switch (TAGS[tag].children) {
    case "content": {
      const { openingElement, closingElement } = node;
      if (!closingElement || node.children.length === 0) return ["children: () => null"];
      const [only, ...others] = passedChildren(node);
      if (only && isJsx(only) && others.length === 0) return ["children: () => ", rangeOf(only)];
      const content = { start: openingElement.end!, end: closingElement.start! };
      return ["children: () => <>", content, "</>"];
    }
    case "text":
    case "markup": {
      const values = childValues(code, node);
      return values.length > 0 ? ["get children() { return [", ...join(values), "]; }"] : undefined;
    }
    case "function": {
      const [child] = solidChildren(node);
      if (child?.type !== "JSXExpressionContainer") return undefined;
      const lazy = TAGS[tag].readEarly && !child.expression.type.endsWith("FunctionExpression");
      return lazy
        ? ["get children() { return (", inBraces(child), "); }"]
        : ["children: ", inBraces(child)];
    }
    default:
      return undefined;
  }
}
