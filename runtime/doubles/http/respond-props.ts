import type { RouteProps } from "./route.ts";

export interface RespondProps extends RouteProps {
  /** A body to send as JSON. */
  json?: unknown;
  /** A body to send as plain text. */
  text?: string;
  /** The status code: 200 by default. */
  status?: number;
  /** Response headers. */
  headers?: HeadersInit;
  /** Fails the request as a lost connection would. */
  networkError?: boolean;
  /** Makes the response from the request and the parameters of the path. */
  children?: (request: Request, params: Record<string, string>) => Response | Promise<Response>;
}
