import { messageOf, misuse } from "../../session/failure.ts";
import type { RespondProps } from "./respond-props.ts";
import { describeValue } from "../describe-value.ts";
import type { Params } from "./route.ts";

/** Makes a fresh response for each request. */
export type Answer = (request: Request, params: Params) => Response | Promise<Response>;

const WITHOUT_BODY = new Set([204, 205, 304]);

/** Checks a `<Respond>`'s props at its step, where a mistake can be shown on its line. */
export function readAnswer(props: RespondProps): Answer {
  const { children, networkError, status = 200 } = props;
  if (children !== undefined) return fromFunction(children);
  if (networkError) {
    if (props.status === undefined && props.headers === undefined) return () => Response.error();
    throw misuse("A `networkError` has no `status` or `headers`. Keep one or the other.");
  }
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    throw misuse(`\`status\` must be a number from 200 to 599, but is ${describeValue(status)}.`);
  }
  const body = readBody(props);
  if (body && WITHOUT_BODY.has(status)) {
    throw misuse(`A response with status ${status} has no body. Remove \`json\` or \`text\`.`);
  }
  const headers = new Headers(props.headers);
  if (body && !headers.has("content-type")) headers.set("content-type", body.type);
  return () => new Response(body?.text ?? null, { status, headers });
}

function readBody({ json, text }: RespondProps): { text: string; type: string } | undefined {
  if (json !== undefined) return { text: toJson(json), type: "application/json" };
  if (text === undefined) return undefined;
  if (typeof text === "string") return { text, type: "text/plain;charset=UTF-8" };
  throw misuse(`\`text\` must be a string, but is ${describeValue(text)}. Use \`json\` for data.`);
}

function toJson(value: unknown): string {
  if (typeof value === "function" || typeof value === "symbol" || value instanceof Promise) {
    throw misuse(
      "`json` must be data. To compute a response, give a child: {(request) => Response.json(…)}.",
    );
  }
  try {
    return JSON.stringify(value);
  } catch (error) {
    throw misuse(`\`json\` cannot be written as JSON: ${messageOf(error)}`);
  }
}

function fromFunction(make: Answer): Answer {
  if (typeof make !== "function") {
    throw misuse("Its child must be a function: {(request, params) => Response.json(…)}.");
  }
  return async (request, params) => {
    const response: unknown = await make(request, params);
    // Not `instanceof`: a simulated DOM and Node each have a Response class.
    if (!("bodyUsed" in Object(response) && "status" in Object(response))) {
      throw misuse(
        `Its function must return a Response, such as Response.json(…), but returned ${describeValue(response)}.`,
      );
    }
    return response as Response;
  };
}
