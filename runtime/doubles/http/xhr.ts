// XMLHttpRequest as https://xhr.spec.whatwg.org describes it, over a connection of our own.
import { makeRequest } from "./request.ts";
import { transfer, type Connection } from "./transfer.ts";
import { eventTargetWith, fire, fireProgress, PROGRESS_EVENTS } from "./xhr-events.ts";
import { objectOf, readableHeaders, textOf, type Received } from "./xhr-response.ts";

const STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };
const { UNSENT, OPENED, HEADERS_RECEIVED, LOADING, DONE } = STATES;

const NO_SYNC = "<Respond> cannot answer a synchronous XMLHttpRequest. Make it asynchronous.";

/** An XMLHttpRequest class that asks `connection` in place of the network. */
export function createXhrClass(connection: Connection): typeof XMLHttpRequest {
  const Upload = eventTargetWith(PROGRESS_EVENTS);

  class Xhr extends eventTargetWith([...PROGRESS_EVENTS, "readystatechange"]) {
    readonly upload = new Upload();
    readyState = UNSENT;
    responseType: XMLHttpRequestResponseType = "";
    timeout = 0;
    withCredentials = false;

    #request = { method: "GET", url: "", headers: new Headers() };
    #mimeType?: string;
    /** Set from `send()` until the request has ended. */
    #sending?: AbortController;
    #isUploading = false;
    #received?: Received;
    #object?: unknown;

    get status(): number {
      return this.#received?.status ?? 0;
    }
    get statusText(): string {
      return this.#received?.statusText ?? "";
    }
    get responseURL(): string {
      return this.#received?.url ?? "";
    }
    get responseText(): string {
      assertState(this.#isText(), 'responseText needs the responseType "" or "text".');
      return this.#received ? textOf(this.#received, this.#finalMimeType()) : "";
    }
    get responseXML(): unknown {
      const isAllowed = ["", "document"].includes(this.responseType);
      assertState(isAllowed, 'responseXML needs the responseType "" or "document".');
      return this.#responseObject();
    }
    get response(): unknown {
      return this.#isText() ? this.responseText : this.#responseObject();
    }

    getResponseHeader(name: string): string | null {
      return new Map(readableHeaders(this.#received)).get(name.toLowerCase()) ?? null;
    }

    getAllResponseHeaders(): string {
      const lines = readableHeaders(this.#received).map(([name, value]) => `${name}: ${value}\r\n`);
      return lines.join("");
    }

    overrideMimeType(type: string): void {
      assertState(this.readyState < LOADING, "The response is already loading.");
      this.#mimeType = type;
    }

    open(method: string, url: string | URL, ...rest: unknown[]): void {
      if (rest.length > 0 && !rest[0]) throw new DOMException(NO_SYNC, "InvalidAccessError");
      if (!URL.canParse(url, document.baseURI))
        throw new DOMException("Invalid URL", "SyntaxError");
      this.#stop()?.abort();
      const { href } = new URL(url, document.baseURI);
      this.#request = { method: method.toUpperCase(), url: href, headers: new Headers() };
      if (this.readyState !== OPENED) this.#enter(OPENED);
    }

    setRequestHeader(name: string, value: string): void {
      assertState(
        this.readyState === OPENED && !this.#sending,
        "The request must be open and unsent.",
      );
      this.#request.headers.append(name, value);
    }

    send(given: XMLHttpRequestBodyInit | null = null): void {
      assertState(
        this.readyState === OPENED && !this.#sending,
        "The request must be open and unsent.",
      );
      const { method, url, headers } = this.#request;
      const body = method === "GET" || method === "HEAD" ? null : given;
      const credentials = this.withCredentials ? "include" : "same-origin";
      const sending = connection.open();
      const request = makeRequest(url, { method, headers, body, credentials }, sending.signal);
      this.#sending = sending;
      this.#isUploading = body !== null;
      sending.signal.addEventListener("abort", () => this.#fail(sending, "abort"));

      fireProgress(this, "loadstart");
      if (this.#sending === sending && body !== null) fireProgress(this.upload, "loadstart");
      if (this.#sending !== sending) return;
      const expire = (): void => this.#fail(sending, "timeout");
      const timer = this.timeout > 0 ? setTimeout(expire, this.timeout) : undefined;
      void this.#load(request, sending)
        .catch(() => this.#fail(sending, "error"))
        .finally(() => clearTimeout(timer));
    }

    abort(): void {
      this.#sending?.abort();
      if (this.readyState !== DONE) return;
      this.#stop();
      this.readyState = UNSENT;
    }

    async #load(request: Request | Promise<Request>, sending: AbortController): Promise<void> {
      // Any listener may abort the request or open another, and then no further event is due.
      const step = (work: () => void): void => void (this.#sending === sending && work());
      const answer = transfer(connection, request, sending.signal);
      answer.catch(() => {});

      const hasBody = this.#isUploading;
      const size = hasBody ? (await (await request).arrayBuffer()).byteLength : 0;
      const { head, body, url } = await answer;
      step(() => (this.#isUploading = false));
      for (const type of hasBody ? ["progress", "load", "loadend"] : []) {
        step(() => fireProgress(this.upload, type, size, size));
      }

      const { status, statusText, headers } = head;
      const received: Received = { status, statusText, headers, url, chunks: [] };
      const total = Number(headers.get("content-length")) || 0;
      let loaded = 0;
      step(() => (this.#received = received));
      step(() => this.#enter(HEADERS_RECEIVED));
      const reader = body?.getReader();
      for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
        received.chunks.push(read.value);
        loaded += read.value.length;
        step(() => this.#enter(LOADING));
        step(() => fireProgress(this, "progress", loaded, total));
      }
      step(() => {
        this.#sending = undefined;
        this.#enter(DONE);
        for (const type of ["load", "loadend"]) fireProgress(this, type, loaded, total);
      });
    }

    #fail(sending: AbortController, type: "abort" | "error" | "timeout"): void {
      if (this.#sending !== sending) return;
      this.#stop()?.abort();
      this.#enter(DONE);
      for (const target of this.#isUploading ? [this.upload, this] : [this]) {
        fireProgress(target, type);
        fireProgress(target, "loadend");
      }
    }

    /** Forgets the response, and gives the controller of the request if that is still under way. */
    #stop(): AbortController | undefined {
      const sending = this.#sending;
      this.#sending = this.#received = this.#object = undefined;
      return sending;
    }

    #enter(state: number): void {
      this.readyState = state;
      fire(this, new Event("readystatechange"));
    }

    #isText(): boolean {
      return this.responseType === "" || this.responseType === "text";
    }

    #finalMimeType(): string {
      return this.#mimeType ?? this.getResponseHeader("content-type") ?? "text/xml";
    }

    #responseObject(): unknown {
      if (this.readyState !== DONE || !this.#received) return null;
      return (this.#object ??= objectOf(this.#received, this.responseType, this.#finalMimeType()));
    }
  }

  Object.assign(Xhr.prototype, STATES);
  return Object.assign(Xhr, STATES) as unknown as typeof XMLHttpRequest;
}

function assertState(condition: boolean, message: string): void {
  if (!condition) throw new DOMException(message, "InvalidStateError");
}
