// Under jsdom, `Request` and `Response` are Node's, which know nothing of the page's location, its
// Blob or its FormData. So bodies are encoded here, and in the same way for every DOM.
import { patch, undoAll } from "../../patch.ts";

const BODY_READERS = ["arrayBuffer", "blob", "formData", "json", "text"] as const;

/** The forms and blobs that the page made its own `Request`s with. */
const givenBodies = new WeakMap<object, FormData | Blob>();

/** Makes the request that a `<Respond>` sees. It throws at once for arguments that are invalid. */
export function makeRequest(
  input: RequestInfo | URL,
  options: RequestInit,
  signal: AbortSignal,
): Request | Promise<Request> {
  const body = options.body ?? givenBodies.get(Object(input) as object);
  // Node's Request refuses the signal of a simulated DOM, so `finish` sets that.
  const bare = new Request(resolve(input), { ...options, body: undefined, signal: null });
  if (body == null) return finish(bare, signal);

  const { url, method, headers, credentials, mode, redirect, cache } = bare;
  if (method === "GET" || method === "HEAD") {
    throw new TypeError("Request with GET/HEAD method cannot have body.");
  }
  const withBody = (content: BodyInit, type?: string): Request => {
    const init = { ...options, method, headers, credentials, mode, redirect, cache, signal: null };
    const request = new Request(url, { ...init, body: content });
    // The type that a Request has given its form names a boundary that is no longer used.
    const isTyped = headers.has("content-type") && (options.body || !(body instanceof FormData));
    if (type && !isTyped) request.headers.set("content-type", type);
    return request;
  };

  if (body instanceof URLSearchParams) return finish(withBody(String(body), FORM_TYPE), signal);
  if (!(body instanceof FormData || body instanceof Blob)) return finish(withBody(body), signal);
  const form = body instanceof FormData ? copyOf(body) : undefined;
  const blob = form ? toMultipart(form) : (body as Blob);
  return bytesOf(blob).then((bytes) => finish(withBody(bytes, blob.type), signal, form));
}

/** A `<Respond>` function, a `<Run>` and each try of a `<WaitFor>` may all read one body. */
function finish(request: Request, signal: AbortSignal, form?: FormData): Request {
  for (const reader of BODY_READERS) {
    const value = async (): Promise<unknown> =>
      reader === "formData" && form ? copyOf(form) : request.clone()[reader]();
    Object.defineProperty(request, reader, { value });
  }
  return Object.defineProperty(request, "signal", { value: signal });
}

/** Lets the page's own `Request` take a path, and its `Response` a Blob. Returns a function that undoes it. */
export function adaptFetchClasses(): () => void {
  const request = new Proxy(Request, {
    construct(Native, [input, init]: ConstructorParameters<typeof Request>, newTarget) {
      const made = Reflect.construct(Native, [resolve(input), init], newTarget) as Request;
      const body = init?.body ?? givenBodies.get(Object(input) as object);
      if (body instanceof FormData || body instanceof Blob) givenBodies.set(made, body);
      return made;
    },
  });
  const response = new Proxy(Response, {
    construct(Native, [body, init]: ConstructorParameters<typeof Response>, newTarget) {
      const isForeign = body instanceof Blob && !Reflect.has(body, "stream");
      const made = Reflect.construct(Native, [isForeign ? streamOf(body) : body, init], newTarget);
      const { headers } = made as Response;
      if (isForeign && body.type && !headers.has("content-type"))
        headers.set("content-type", body.type);
      return made as Response;
    },
  });
  return undoAll([patch(globalThis, "Request", request), patch(globalThis, "Response", response)]);
}

export function isRequest(input: unknown): input is Request {
  // Not `instanceof`: a simulated DOM and Node each have a Request class.
  return "method" in Object(input) && "url" in Object(input);
}

function resolve(input: RequestInfo | URL): RequestInfo {
  return isRequest(input) ? input : new URL(String(input), document.baseURI).href;
}

const FORM_TYPE = "application/x-www-form-urlencoded;charset=UTF-8";

function copyOf(form: FormData): FormData {
  const copy = new FormData();
  for (const [name, value] of form) copy.append(name, value);
  return copy;
}

/** Encodes a form as the HTML standard's multipart/form-data algorithm does. */
function toMultipart(form: FormData): Blob {
  const boundary = `----boundary${Math.random().toString(36).slice(2)}`;
  const withCrlf = (text: string): string => text.replace(/\r?\n|\r/g, "\r\n");
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = [...form].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(withCrlf(name))}`;
    if (typeof value === "string") return [`${head}\r\n\r\n${withCrlf(value)}\r\n`];
    const type = `Content-Type: ${value.type || "application/octet-stream"}`;
    return [`${head}; filename=${quote(value.name ?? "blob")}\r\n${type}\r\n\r\n`, value, "\r\n"];
  });
  const type = `multipart/form-data; boundary=${boundary}`;
  return new Blob([...parts, `--${boundary}--\r\n`], { type });
}

async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  if (Reflect.has(blob, "arrayBuffer")) return new Uint8Array(await blob.arrayBuffer());
  // Older versions of jsdom can read a Blob in no other way.
  const reader = new FileReader();
  await new Promise((done) => {
    reader.addEventListener("loadend", done);
    reader.readAsArrayBuffer(blob);
  });
  return new Uint8Array(reader.result as ArrayBuffer);
}

function streamOf(blob: Blob): ReadableStream<Uint8Array> {
  return new ReadableStream({
    async start(stream) {
      stream.enqueue(await bytesOf(blob));
      stream.close();
    },
  });
}
