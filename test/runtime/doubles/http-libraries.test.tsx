import { QueryClient, QueryClientProvider, useQuery } from "@tanstack/react-query";
import axios from "axios";
import { useState, type ReactNode } from "react";
import { expect } from "vitest";
import { AdvanceTime, Click, ExpectedOutput, Fact, Facts, Respond, Run, Setup } from "vitest-facts";
import { Load } from "./clients.tsx";

for (const adapter of ["xhr", "fetch"] as const) {
  const api = axios.create({ adapter, baseURL: "/api" });
  const codeOf = (error: { code: string }) => error.code;

  <Facts name={`axios over ${adapter}`}>
    <Fact name="posts and reads JSON">
      <Respond post="/api/users">{async (request) => Response.json(await request.json())}</Respond>
      <Setup>
        <Load load={async () => (await api.post("/users", { name: "Ada" })).data.name} />
      </Setup>
      <ExpectedOutput>
        <p>Ada</p>
      </ExpectedOutput>
    </Fact>
    <Fact name="sends headers and a query, and sees a status">
      <Respond get="/api/users?page=2" status={404} />
      <Setup>
        <Load
          load={() =>
            api.get("/users", { params: { page: 2 }, headers: { "x-key": "k" } }).catch(codeOf)
          }
        />
      </Setup>
      <ExpectedOutput>
        <p>ERR_BAD_REQUEST</p>
      </ExpectedOutput>
      <Run>{({ requests }) => expect(requests[0]!.headers.get("x-key")).toBe("k")}</Run>
    </Fact>
    <Fact name="times out while held" fakeTimers>
      <Setup>
        <Load load={() => api.get("/users", { timeout: 5000 }).catch((error) => error.message)} />
      </Setup>
      <AdvanceTime ms={5000} />
      <Respond get="/api/users" json={[]} />
      <ExpectedOutput>
        <p diff:regex>timeout of 5000 ?ms exceeded</p>
      </ExpectedOutput>
    </Fact>
  </Facts>;
}

function Queries({ children }: { children?: ReactNode }) {
  const [client] = useState(() => new QueryClient());
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

function Stock() {
  const { data = "Loading", refetch } = useQuery<string>({
    queryKey: ["stock"],
    queryFn: async ({ signal }) => (await fetch("/stock", { signal })).json(),
  });
  return <button onClick={() => refetch()}>{data}</button>;
}

<Fact name="TanStack Query loads and refetches" wrapper={Queries}>
  <Setup>
    <Stock />
  </Setup>
  <ExpectedOutput>
    <button>Loading</button>
  </ExpectedOutput>
  <Respond get="/stock" json="many" />
  <ExpectedOutput>
    <button>many</button>
  </ExpectedOutput>
  <Respond get="/stock" json="few" />
  <Click role="button" />
  <ExpectedOutput>
    <button>few</button>
  </ExpectedOutput>
  <Run>{({ requests }) => expect(requests).toHaveLength(2)}</Run>
</Fact>;
