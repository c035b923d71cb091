import type { Request } from "../../../runtime/shared/generate.ts";
import { HTTP_METHODS } from "../../../runtime/shared/tags/table.ts";

/** The requests that a `<Respond>` can take, each once. */
export function answerable(requests: readonly Request[]): Request[] {
  const known = requests.filter(({ method }) =>
    HTTP_METHODS.some((each) => each === method.toLowerCase()),
  );
  return [
    ...new Map(known.map((request) => [`${request.method} ${request.url}`, request])).values(),
  ];
}
