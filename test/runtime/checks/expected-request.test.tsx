import axios from "axios";
import { expect } from "vitest";
import { Click, ExpectedRequest, Fact, Facts, Respond, Setup } from "vitest-facts";
import { failure } from "../../support/failure.ts";

const put = (title: string) =>
  fetch("/api/todos/7?draft=1", {
    method: "PUT",
    headers: { "x-token": "t" },
    body: JSON.stringify({ title }),
  });
const saveTwice = <button onClick={() => void put("Tea").then(() => put("Jam"))} />;
const route = { put: "/api/todos/:id" };

<Facts name="ExpectedRequest">
  <Fact name="checks the route, the latest body and some headers">
    <Respond {...route} status={204} />
    <Setup>{saveTwice}</Setup>
    <ExpectedRequest {...route} times={0} />
    <Click role="button" />
    <ExpectedRequest put="/api/todos/7?draft=1" times={2} json={{ title: "Jam" }} />
    <ExpectedRequest {...route} json={{ title: expect.any(String) }} />
    <ExpectedRequest {...route} text={/Jam/} headers={{ "X-Token": "t", cookie: null }} />
    <ExpectedRequest delete="/api/todos/:id" times={0} />
  </Fact>
  {[false, true].map((fakeTimers) => (
    <Fact
      name={`sees a held request of axios, with fakeTimers=${fakeTimers}`}
      fakeTimers={fakeTimers}
    >
      <Setup>
        <button onClick={() => void axios.post("/api/todos", { title: "Tea" })} />
      </Setup>
      <Click role="button" />
      <ExpectedRequest
        post="/api/todos"
        json={{ title: "Tea" }}
        headers={{ "content-type": /json/ }}
        times={1}
      />
      <Respond post="/api/todos" status={201} />
    </Fact>
  ))}
  <Fact name="needs no Respond to see that there is no request">
    <Setup>{saveTwice}</Setup>
    <ExpectedRequest {...route} times={0} />
  </Fact>
  <Fact fails name={failure("a request in a fact without a Respond", "No <Respond> matches PUT")}>
    <Setup>
      <button onClick={() => void put("Tea").catch(() => {})} />
    </Setup>
    <Click role="button" />
    <ExpectedRequest {...route} times={0} />
  </Fact>
  {[
    {
      props: { post: "/api/todos/7" },
      says: "for POST /api/todos/7, but found none. This fact made:\n  PUT /api/todos/7?draft=1",
    },
    { props: { put: "/api/todos/7?draft=2" }, says: "draft=2, but found none" },
    {
      props: { ...route, times: 1 },
      says: "Expected 1 request for PUT /api/todos/:id, but found 2",
    },
    { props: { ...route, times: 0 }, says: "Expected no requests" },
    {
      props: { ...route, json: { title: "Tea" } },
      says: 'Expected: { title: "Tea" }\n  Found:    { title: "Jam" }',
    },
    { props: { ...route, json: {} }, says: "Expected: {}" },
    { props: { ...route, json: null }, says: "Expected: null" },
    { props: { ...route, text: "Jam" }, says: 'Expected: "Jam"' },
    { props: { ...route, headers: { "x-token": "u" } }, says: 'The header "x-token"' },
    { props: { ...route, headers: { "x-token": null } }, says: 'Found:    "t"' },
    { props: { ...route, headers: { cookie: /.*/ } }, says: "Found:    null" },
    { props: { ...route, headers: { cookie: undefined } }, says: "`headers.cookie` must be" },
    { props: { ...route, headers: new Headers({ a: "b" }) }, says: "at least one entry" },
    { props: { ...route, json: undefined }, says: "`json` is undefined" },
    { props: { ...route, times: 0, json: {} }, says: "no body or headers" },
  ].map(({ props, says }, row) => (
    <Fact fails name={failure(`row ${row}`, says)}>
      <Respond {...route} status={204} />
      <Setup>{saveTwice}</Setup>
      <Click role="button" />
      <ExpectedRequest {...route} times={2} />
      <ExpectedRequest {...props} timeout={0} />
    </Fact>
  ))}
  <Fact fails name={failure("a body that is not JSON", 'is not JSON: "a=1"')}>
    <Respond post="/a" />
    <Setup>
      <button onClick={() => void fetch("/a", { method: "POST", body: "a=1" })} />
    </Setup>
    <Click role="button" />
    <ExpectedRequest post="/a" json={{ a: 1 }} />
  </Fact>
  <Fact fails name={failure("a request that follows shortly", "but found 1")}>
    <Respond {...route} status={204} />
    <Setup>
      <button onClick={() => setTimeout(put, 100, "Tea")} />
    </Setup>
    <Click role="button" />
    <ExpectedRequest {...route} times={0} timeout={0} />
  </Fact>
</Facts>;
