// One server for the HTTP scenarios. Chromium reaches it over the network, with its own fetch and
// XMLHttpRequest. In the simulated DOMs, it is the function of a <Respond>.
const bytes = (text) => new TextEncoder().encode(text);

export async function answer(request) {
  const { pathname, searchParams } = new URL(request.url);
  const { status = 200, type = "text/plain", body = "", to } = Object.fromEntries(searchParams);
  const headers = { "content-type": type, "x-two": "a, b", "cache-control": "no-store" };
  switch (pathname.split("/").at(-1)) {
    case "echo": {
      const sent = `${request.headers.get("content-type")} ${await request.text()}`;
      const boundary = /boundary=(\S+)/.exec(sent)?.[1] ?? "no boundary";
      const text = `${request.method} ${request.headers.get("x-mine")} ${sent}`;
      return new Response(text.replaceAll(boundary, "B"), { headers });
    }
    case "redirect":
      return new Response(null, { status: Number(status), headers: { ...headers, location: to } });
    case "loop":
      return new Response(null, { status: 302, headers: { ...headers, location: "loop" } });
    case "latin1":
      return new Response(Uint8Array.of(0xe6), { headers });
    case "stream": {
      const open = new ReadableStream({ start: (stream) => stream.enqueue(bytes("first")) });
      return new Response(open, { headers: { ...headers, "content-type": "text/event-stream" } });
    }
    case "silent":
      return new Promise(() => {});
    case "broken":
      return Response.error();
    default:
      headers["content-length"] = String(bytes(body).length);
      return new Response(body || null, { status: Number(status), headers });
  }
}

/** A Vite plugin that serves `answer` under /http/. */
export function httpServer() {
  const serve = async (incoming, outgoing) => {
    const chunks = [];
    for await (const chunk of incoming) chunks.push(chunk);
    const { method, headers, url } = incoming;
    const body = chunks.length > 0 ? new Blob(chunks) : undefined;
    const response = await answer(new Request(`http://localhost${url}`, { method, headers, body }));
    if (response.type === "error") return outgoing.destroy();
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    for await (const chunk of response.body ?? []) outgoing.write(chunk);
    outgoing.end();
  };
  return {
    name: "http-scenarios",
    configureServer: ({ middlewares }) => void middlewares.use("/http/", serve),
  };
}
