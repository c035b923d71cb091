import { afterEach, expect } from "vitest";
import { ExpectedOutput, Fact, Facts, Respond, Run, Setup, WaitFor } from "vitest-facts";
import { networkOf } from "../../../runtime/doubles/network.ts";
import { openSessions } from "../../../runtime/session/session.ts";
import { failure } from "../../support/failure.ts";
import { Load } from "./clients.tsx";

const globals = () => [fetch, XMLHttpRequest, Request, XMLHttpRequest.prototype.getResponseHeader];
const before = globals();
afterEach(() =>
  expect(globals().map((value, index) => value === before[index])).not.toContain(false),
);

const text = async (input: RequestInfo | URL) => (await fetch(input)).text();
const shared = new Response("again");
let reply = "early";

<Facts name="Respond">
  <Fact name="takes a Request with a relative URL, and a URL object">
    <Respond get="/a" text="a" />
    <Setup>
      <Load
        load={() => Promise.all([text(new Request("/a")), text(new URL("/a", location.href))])}
      />
    </Setup>
    <ExpectedOutput>
      <p>a,a</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="resolves relative URLs against the page" url="/shop/cart">
    <Respond get="/shop/items" text="items" />
    <Setup>
      <Load load={() => text("items")} />
    </Setup>
    <ExpectedOutput>
      <p>items</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="reads its body when its step is reached">
    <Setup>
      <Load load={() => text("/a")} />
    </Setup>
    <Run>{() => (reply = "late")}</Run>
    <Respond get="/a" text={reply} />
    <ExpectedOutput>
      <p>late</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="sends falsy JSON">
    <Respond get="/a" json={null} />
    <Respond get="/b" json={0} />
    <Setup>
      <Load load={() => Promise.all([text("/a"), text("/b")])} />
    </Setup>
    <ExpectedOutput>
      <p>null,0</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="sends one Response many times">
    <Respond get="/a">{() => shared}</Respond>
    <Setup>
      <Load load={async () => [await text("/a"), await text("/a")]} />
    </Setup>
    <ExpectedOutput>
      <p>again,again</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="follows a redirect">
    <Respond get="/old" status={302} headers={{ location: "/new" }} />
    <Respond get="/new" text="moved" />
    <Setup>
      <Load load={() => text("/old")} />
    </Setup>
    <ExpectedOutput>
      <p>moved</p>
    </ExpectedOutput>
  </Fact>
  <Fact name="lets a data: URL through">
    <Respond get="/a" />
    <Setup>
      <Load load={() => text("data:text/plain,inline")} />
    </Setup>
    <ExpectedOutput>
      <p>inline</p>
    </ExpectedOutput>
  </Fact>
  <Fact fails name={failure("a function that returns data", /must return a Response.*an object/)}>
    <Respond get="/a">{() => ({ a: 1 }) as never}</Respond>
    <Setup>
      <Load load={() => text("/a")} />
    </Setup>
    <ExpectedOutput>
      <p>TypeError</p>
    </ExpectedOutput>
  </Fact>
</Facts>;

const MISTAKES = [
  [{ get: /a/ }, "`get` must be a path or a URL"],
  [{ get: undefined }, "needs a path or a URL"],
  [{ get: "/a", status: 99 }, "from 200 to 599, but is 99"],
  [{ get: "/a", status: 204, json: {} }, "status 204 has no body"],
  [{ get: "/a", text: {} }, "`text` must be a string"],
  [{ get: "/a", json: () => 1 }, "`json` must be data"],
  [{ get: "/a", json: 1n }, "cannot be written as JSON"],
  [{ get: "/a", networkError: true, status: 500 }, "has no `status`"],
] as const;

for (const [props, message] of MISTAKES) {
  <Fact fails name={failure(message, message, "<Respond> on line")}>
    <Respond {...(props as object)} />
    <Setup>
      <hr />
    </Setup>
    <ExpectedOutput>
      <hr />
    </ExpectedOutput>
  </Fact>;
}

const isBusy = () => networkOf(openSessions[0]!)!.busy();
let finish: (response: Response) => void;

<Fact name="the network is busy while an answer is on its way, and not while a request is held">
  <Setup>
    <Load load={() => text("/a")} />
  </Setup>
  <Run>{() => expect(isBusy()).toBe(false)}</Run>
  <Respond get="/a">{() => new Promise((resolve) => (finish = resolve))}</Respond>
  <Run>{() => expect(isBusy()).toBe(true)}</Run>
  <Run>{() => finish(new Response("done"))}</Run>
  <WaitFor>{() => expect(isBusy()).toBe(false)}</WaitFor>
  <ExpectedOutput>
    <p>done</p>
  </ExpectedOutput>
</Fact>;
