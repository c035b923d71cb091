import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, expect } from "vitest";
import { ExpectedOutput, Fact, Facts, Respond, Run, Setup, WaitFor } from "vitest-facts";
import { failure } from "../../support/failure.ts";
import { CLIENTS, Load } from "./clients.tsx";

const received: string[] = [];
const server = createServer((request, response) => {
  received.push(request.url!);
  response.setHeader("access-control-allow-origin", "*").end("real");
});
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

afterAll(() => {
  server.closeAllConnections();
  server.close();
  expect(received.filter((path) => path !== "/allowed")).toEqual([]);
});

for (const [client, send] of CLIENTS) {
  const text = async (...args: Parameters<typeof send>) => (await send(...args)).text;
  const controller = () => new AbortController();
  let aborter: AbortController;
  let finish: (response: Response) => void;

  <Facts name={client}>
    <Fact name="serves JSON and text, each with its own status and headers">
      <Respond get="/json" json={{ a: 1 }} />
      <Respond get={`${origin}/text`} text="tea" status={418} headers={{ "x-pot": "yes" }} />
      <Respond delete="/empty" status={204} />
      <Setup>
        <hr />
      </Setup>
      <Run>
        {async () => {
          const replies = await Promise.all([
            send("/json"),
            send(`${origin}/text`),
            send("/empty", { method: "DELETE" }),
          ]);
          expect(
            replies.map(({ status, text, header }) => [
              status,
              text,
              header("content-type"),
              header("x-pot"),
            ]),
          ).toEqual([
            [200, '{"a":1}', "application/json", null],
            [418, "tea", "text/plain;charset=UTF-8", "yes"],
            [204, "", null, null],
          ]);
        }}
      </Run>
    </Fact>
    <Fact name="gives a function the parameters and the body, which stays readable">
      <Respond put="/users/:id">
        {async (request, { id }) => new Response(`${id} ${(await request.json()).age}`)}
      </Respond>
      <Setup>
        <Load load={() => text("/users/J%C3%B8?v=2", { method: "PUT", body: '{"age":7}' })} />
      </Setup>
      <ExpectedOutput>
        <p>Jø 7</p>
      </ExpectedOutput>
      <Run>
        {async ({ requests: [request] }) => {
          expect(request).toBeInstanceOf(Request);
          expect([request!.method, new URL(request!.url).search]).toEqual(["PUT", "?v=2"]);
          expect([await request!.json(), await request!.text()]).toEqual([{ age: 7 }, '{"age":7}']);
        }}
      </Run>
    </Fact>
    <Fact name="carries a form">
      <Respond post="/form">
        {async (request) => new Response(String((await request.formData()).get("name")))}
      </Respond>
      <Setup>
        <hr />
      </Setup>
      <Run>
        {async () => {
          const body = new FormData();
          body.set("name", "Ada");
          expect(await text("/form", { method: "POST", body })).toBe("Ada");
        }}
      </Run>
    </Fact>
    <Fact name="lets the latest match win, from its place onward">
      <Respond get="/n" text="first" />
      <Setup>
        <hr />
      </Setup>
      <Run>
        {async () => expect([await text("/n"), await text("/n")]).toEqual(["first", "first"])}
      </Run>
      <Respond get="/:any" text="second" />
      <Run>{async () => expect(await text("/n")).toBe("second")}</Run>
    </Fact>
    <Fact name="holds a request until its own Respond, whose answer the next step sees">
      <Setup>
        <Load load={() => text("/late")} />
      </Setup>
      <Respond get="/other" />
      <Run>{pause}</Run>
      <ExpectedOutput>
        <p>Loading</p>
      </ExpectedOutput>
      <Respond get="/late" text="here" />
      <Run>{({ container }) => expect(container.textContent).toBe("here")}</Run>
    </Fact>
    <Fact name="waits for a function's promise">
      <Respond get="/slow">{() => new Promise((resolve) => (finish = resolve))}</Respond>
      <Setup>
        <Load load={() => text("/slow")} />
      </Setup>
      <ExpectedOutput>
        <p>Loading</p>
      </ExpectedOutput>
      <Run>{() => finish(new Response("done"))}</Run>
      <ExpectedOutput>
        <p>done</p>
      </ExpectedOutput>
    </Fact>
    <Fact name="fails a request as a lost connection does">
      <Respond get={`${origin}/down`} networkError />
      <Setup>
        <Load load={() => text(`${origin}/down`)} />
      </Setup>
      <ExpectedOutput>
        <p>TypeError</p>
      </ExpectedOutput>
    </Fact>
    <Fact name="aborts a held request">
      <Setup>
        <Load load={() => text(`${origin}/abort`, { signal: (aborter = controller()).signal })} />
      </Setup>
      <Run>{() => aborter.abort()}</Run>
      <ExpectedOutput>
        <p>AbortError</p>
      </ExpectedOutput>
      <Respond get={`${origin}/abort`}>{() => expect.unreachable()}</Respond>
      <WaitFor>{({ requests }) => expect(requests[0]!.signal.aborted).toBe(true)}</WaitFor>
    </Fact>
    <Fact name="aborts in the same task as the request">
      <Respond get={`${origin}/abort`} text="too late" />
      <Setup>
        <Load
          load={() => {
            const reply = text(`${origin}/abort`, { signal: (aborter = controller()).signal });
            aborter.abort();
            return reply;
          }}
        />
      </Setup>
      <ExpectedOutput>
        <p>AbortError</p>
      </ExpectedOutput>
    </Fact>
    <Fact name="follows a chain of requests under fake timers" fakeTimers>
      <Respond get="/one" text="/two" />
      <Respond get="/two" text="end" />
      <Setup>
        <Load load={() => text("/one").then(text)} />
      </Setup>
      <ExpectedOutput>
        <p>end</p>
      </ExpectedOutput>
    </Fact>
    <Fact
      fails
      name={failure(
        `${client}: unmatched, though caught`,
        `No <Respond> matches GET ${origin}/a`,
        /POST \S+\/a \(line \d+\)\n\s+GET \/a /,
        "or with * for any origin",
      )}
    >
      <Respond post={`${origin}/a`} />
      <Respond get="/a" />
      <Setup>
        <Load load={() => text(`${origin}/a`)} />
      </Setup>
      <ExpectedOutput>
        <p>TypeError</p>
      </ExpectedOutput>
    </Fact>
    <Fact fails name={failure(`${client}: unmatched, after the last step`, `GET ${origin}/next`)}>
      <Setup>
        <Load load={() => text("/first").then(text)} />
      </Setup>
      <ExpectedOutput>
        <p>Loading</p>
      </ExpectedOutput>
      <Respond get="/first" text={`${origin}/next`} />
    </Fact>
    <Fact
      fails
      name={failure(`${client}: a function that throws`, /line \d+ could not answer GET.*oops/)}
    >
      <Respond get={`${origin}/throw`}>{() => Promise.reject(new Error("oops"))}</Respond>
      <Setup>
        <Load load={() => text(`${origin}/throw`)} />
      </Setup>
      <ExpectedOutput>
        <p>TypeError</p>
      </ExpectedOutput>
    </Fact>
    <Fact fails name={failure(`${client}: ending with a request still held`, "stop here")}>
      <Setup>
        <Load load={() => text(`${origin}/held`)} />
      </Setup>
      <Run>{() => expect.fail("stop here")}</Run>
      <Respond get={`${origin}/held`} />
    </Fact>
    <Fact name="leaves the network alone without a Respond">
      <Setup>
        <hr />
      </Setup>
      <Run>{async () => expect(await text(`${origin}/allowed`)).toBe("real")}</Run>
    </Fact>
  </Facts>;
}

const keptFetch = fetch;

<Facts name="a client that kept `fetch` when its module loaded">
  <Fact name="is answered">
    <Respond get={`${origin}/kept`} text="kept" />
    <Setup>
      <Load load={async () => (await keptFetch(`${origin}/kept`)).text()} />
    </Setup>
    <ExpectedOutput>
      <p>kept</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="reaches the network without a Respond">
    <Setup>
      <Load load={async () => (await keptFetch(`${origin}/allowed`)).text()} />
    </Setup>
    <ExpectedOutput>
      <p>real</p>
    </ExpectedOutput>
  </Fact>
</Facts>;
