// Holds <Respond>'s fetch and XMLHttpRequest to Chromium's own.
import { openNetwork } from "../../runtime/doubles/network.ts";
import { readRoute } from "../../runtime/doubles/http/route.ts";
import { openSessions } from "../../runtime/session/session.ts";
import { HTTP_METHODS } from "../../runtime/shared/tags/table.ts";
import { answer } from "./support/http-server.ts";
import { DOM, scenarios } from "./support/scenarios.ts";

async function connect() {
  if (DOM === "chromium") return;
  const network = await openNetwork(openSessions[0]);
  for (const method of HTTP_METHODS) {
    network.serve({ line: 0, site: {} }, readRoute({ [method]: "/http/*" }), answer);
  }
}

const at = (name, query = {}) => `/http/${name}?${new URLSearchParams(query)}`;
const redirect = (status) => at("redirect", { status, to: "echo" });
const pathOf = (url) => url && new URL(url).pathname;
const attempt = async (work) => {
  try {
    return await work();
  } catch (error) {
    return error.name;
  }
};

async function show(value) {
  if (value instanceof Blob) return `Blob ${value.type} ${await value.text()}`;
  if (value?.documentElement) return `Document ${value.documentElement.textContent}`;
  return value?.byteLength === undefined ? value : `ArrayBuffer ${new Uint8Array(value)}`;
}

const EVENTS = ["loadstart", "progress", "abort", "error", "load", "timeout", "loadend"];

/** Sends an XHR, and gives its events and its final state. */
async function xhr(url, { method = "GET", body, before, after, ...fields } = {}) {
  const request = new XMLHttpRequest();
  const events = [];
  request.onreadystatechange = () => events.push(`state ${request.readyState} ${request.status}`);
  for (const type of EVENTS) {
    request[`on${type}`] = ({ loaded, total }) => events.push(`${type} ${loaded}/${total}`);
    // Chromium tells of a failed upload even without a body, which the standard does not.
    if (body) request.upload.addEventListener(type, () => events.push(`upload ${type}`));
  }
  request.open(method, url);
  Object.assign(request, fields);
  const ended = new Promise((resolve) => request.addEventListener("loadend", resolve));
  before?.(request);
  request.send(body?.());
  after?.(request);
  await ended;
  return {
    events: events.join(", "),
    state: [request.readyState, request.status, pathOf(request.responseURL)],
    header: request.getResponseHeader("X-Two"),
    response: await show(request.response),
    text: await attempt(() => request.responseText),
    xml: await attempt(() => show(request.responseXML)),
  };
}

async function fetched(...args) {
  const response = await fetch(...args);
  const { status, type, redirected, url, headers } = response.clone();
  return [status, type, redirected, pathOf(url), headers.get("x-two"), await response.text()];
}

function form() {
  const data = new FormData();
  data.append('a "b"', "one\ntwo");
  data.append("file", new File(["tea"], "order.txt", { type: "text/plain" }));
  data.append("untyped", new File(["milk"], "raw"));
  return data;
}

const BODIES = {
  text: () => "æ",
  "a form": form,
  parameters: () => new URLSearchParams({ q: "a b" }),
  "a Blob": () => new Blob(["a,b"], { type: "text/csv" }),
  bytes: () => Uint8Array.of(104, 105),
};

const table = {
  "XHR: a body": () => xhr(at("", { body: "hello" })),
  "XHR: no body": () => xhr(at("", { status: 204 })),
  "XHR: an error status": () => xhr(at("", { status: 404, body: "gone" })),
  "XHR: HEAD": () => xhr(at("", { body: "hello" }), { method: "HEAD" }),
  "XHR: a lost connection": () => xhr(at("broken")),
  "XHR: endless redirects": () => xhr(at("loop")),
  "XHR: an abort during the upload": () =>
    xhr(at("silent"), { method: "POST", body: () => "a", after: (request) => request.abort() }),
  "XHR: a timeout": () => xhr(at("silent"), { timeout: 20 }),
  "XHR: an abort at once": () => xhr(at("silent"), { after: (request) => request.abort() }),
  "XHR: an abort during the body": () =>
    xhr(at("stream"), { before: (request) => request.addEventListener("progress", request.abort) }),
  "XHR: a charset": () => xhr(at("latin1", { type: "text/plain; charset=iso-8859-1" })),
  "XHR: invalid JSON": () => xhr(at("", { body: "{" }), { responseType: "json" }),
  "XHR: XML": () => xhr(at("", { type: "application/xml", body: "<a>b</a>" })),
  "XHR: HTML": () =>
    xhr(at("", { type: "text/html", body: "<p>b</p>" }), { responseType: "document" }),
  "XHR: a data: URL": async () => (await xhr("data:text/plain,hello")).text,
  "XHR: one header twice": () =>
    xhr(at("echo"), {
      before: (request) => ["1", "2"].map((value) => request.setRequestHeader("X-Mine", value)),
    }),
  "XHR: misuse": () =>
    Promise.all([
      attempt(() => new XMLHttpRequest().send()),
      attempt(() => new XMLHttpRequest().setRequestHeader("a", "b")),
      attempt(() => new XMLHttpRequest().open("GET", "http://[")),
      [XMLHttpRequest.DONE, new XMLHttpRequest().LOADING, new XMLHttpRequest().response],
    ]),
  "fetch: a body": () => fetched(at("", { body: "hello" })),
  "fetch: HEAD": () => fetched(at("", { body: "hello" }), { method: "HEAD" }),
  "fetch: a Blob": async () => show(await (await fetch(at("", { body: "hello" }))).blob()),
  "fetch: a lost connection": () => fetched(at("broken")),
  "fetch: endless redirects": () => fetched(at("loop")),
  "fetch: a redirect that is refused": () => fetched(redirect(302), { redirect: "error" }),
  "fetch: a redirect that is not followed": () => fetched(redirect(302), { redirect: "manual" }),
  "fetch: a body with GET": () => fetched(at("echo"), { body: "a" }),
  "fetch: a signal that is aborted": () => fetched(at("echo"), { signal: AbortSignal.abort() }),
  "fetch: a signal that times out": () =>
    fetched(at("silent"), { signal: AbortSignal.timeout(20) }),
  "fetch: a cancelled body": async () => {
    const reader = (await fetch(at("stream"))).body.getReader();
    return [(await reader.read()).done, await reader.cancel(), (await reader.read()).done];
  },
  "fetch: an abort during the body": async () => {
    const controller = new AbortController();
    const text = (await fetch(at("stream"), { signal: controller.signal })).text();
    controller.abort();
    return text;
  },
};
for (const responseType of ["text", "json", "blob", "arraybuffer", "document"]) {
  table[`XHR: the type ${responseType}`] = () => xhr(at("", { body: "[1]" }), { responseType });
}
for (const [name, body] of Object.entries(BODIES)) {
  table[`XHR: sending ${name}`] = () => xhr(at("echo"), { method: "POST", body });
  table[`fetch: sending ${name}`] = () => fetched(at("echo"), { method: "POST", body: body() });
  table[`fetch: a Request with ${name}`] = () =>
    fetched(new Request(at("echo"), { method: "PUT", body: body() }));
}
for (const status of [301, 302, 303, 307, 308]) {
  for (const method of ["POST", "PUT"]) {
    const init = { method, body: "a", headers: { "x-mine": "1" } };
    table[`fetch: ${status} after ${method}`] = () => fetched(redirect(status), init);
  }
  table[`XHR: ${status}`] = () => xhr(redirect(status), { method: "POST", body: () => "a" });
}

scenarios(
  "http",
  Object.fromEntries(
    Object.entries(table).map(([name, run]) => [
      name,
      { read: () => connect().then(() => attempt(run)) },
    ]),
  ),
);
