export interface RespondProps {
  /** Answers GET requests for this path or URL. `:name` matches one segment, and `*` the rest. */
  get?: string;
  /** Answers POST requests for this path or URL. */
  post?: string;
  /** Answers PUT requests for this path or URL. */
  put?: string;
  /** Answers PATCH requests for this path or URL. */
  patch?: string;
  /** Answers DELETE requests for this path or URL. */
  delete?: string;
  /** Answers HEAD requests for this path or URL. */
  head?: string;
  /** Answers OPTIONS requests for this path or URL. */
  options?: string;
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
