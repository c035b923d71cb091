import type { Socket } from "node:net";
import { patch, undoAll } from "../patch.ts";
import type { Request } from "../shared/generate.ts";

type Note = (request: Request) => void;

type StandIn = [owner: object, key: string, value: unknown];

/**
 * Gives a function that takes the page offline: each fetch and XHR request stays open for good, and
 * every other connection is refused. It can be called again to get in front of a mock server.
 */
export function prepareOffline(note: Note): () => () => void {
  const standIns = [holdFetch, holdXhr, refuseStreams, refuseSockets].flatMap((make) => make(note));
  return () => undoAll(standIns.map((standIn) => patch(...standIn)));
}

function describe(method: string, target: string | URL): Request {
  const page = new URL(globalThis.location?.href ?? "http://localhost");
  const { origin, pathname } = new URL(target, page.origin === "null" ? "http://localhost" : page);
  return {
    method: method.toUpperCase(),
    url: origin === page.origin ? pathname : origin + pathname,
  };
}

function holdFetch(note: Note): StandIn[] {
  const { fetch } = globalThis;
  const held: typeof fetch = async (input, init) => {
    const request = typeof input === "object" && "url" in input ? input : undefined;
    const url = request?.url ?? String(input);
    if (/^(?:data|blob):/.test(url)) return fetch(input, init);
    note(describe(init?.method ?? request?.method ?? "GET", url));
    return new Promise(() => {});
  };
  return [[globalThis, "fetch", held]];
}

function holdXhr(note: Note): StandIn[] {
  if (typeof XMLHttpRequest === "undefined") return [];
  const opened = new WeakMap<object, Request>();
  class Held extends XMLHttpRequest {
    override open(method: string, url: string | URL): void {
      opened.set(this, describe(method, url));
      super.open(method, url);
    }
    override send(): void {
      const request = opened.get(this);
      if (request) note(request);
    }
  }
  return [[globalThis, "XMLHttpRequest", Held]];
}

function refusal(note: Note, url: string): Error {
  note({ method: "CONNECT", url });
  return new Error(`No connection to ${url} is made while facts are generated.`);
}

function refuseStreams(note: Note): StandIn[] {
  const refuse = (url: unknown): never => {
    throw refusal(note, String(url));
  };
  const classes = (["WebSocket", "EventSource"] as const)
    .filter((name) => globalThis[name])
    .map((name): StandIn => [
      globalThis,
      name,
      new Proxy(globalThis[name], { construct: (_, [url]) => refuse(url) }),
    ]);
  const { navigator } = globalThis;
  return navigator && "sendBeacon" in navigator
    ? [...classes, [navigator, "sendBeacon", refuse]]
    : classes;
}

/** Under Node, whatever else reaches the network ends in a socket: `http`, or a DOM that loads a frame. */
function refuseSockets(note: Note): StandIn[] {
  const net = globalThis.process?.getBuiltinModule?.("node:net");
  if (!net) return [];
  function connect(this: Socket, ...args: unknown[]): Socket {
    const [first, second] = args.flat();
    const { host = "localhost", port = "" } = (
      typeof first === "object"
        ? first
        : { port: first, host: typeof second === "string" ? second : undefined }
    ) as { host?: string; port?: unknown };
    const error = refusal(note, `${host}:${String(port)}`);
    process.nextTick(() => this.destroy(error));
    return this;
  }
  return [[net.Socket.prototype, "connect", connect]];
}
