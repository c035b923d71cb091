import { expect, test, vi } from "vitest";
import { readRoute } from "../../../runtime/doubles/http/route.ts";

const PAGE = "http://localhost:3000/shop/";
vi.stubGlobal("location", new URL(PAGE));

test.for<[pattern: string, url: string, params: object | undefined]>([
  ["/users", "/users?page=2#top", {}],
  ["/users", "/users/", {}],
  ["/users/", "/users", {}],
  ["/users", "/users/7", undefined],
  ["/users", "/api/users", undefined],
  ["/users", "/Users", undefined],
  ["/", "/", {}],
  ["items", "/shop/items", {}],
  ["/users/:id/posts/:post", "/users/7/posts/a%2Fb", { id: "7", post: "a/b" }],
  ["/users/:id", "/users/", undefined],
  ["/users/:id", "/users/7/posts", undefined],
  ["/users/:id", "/users/100%", { id: "100%" }],
  ["/users/:id", "/users/%2525", { id: "%25" }],
  ["/files/:name.json", "/files/a.b.json", { name: "a.b" }],
  ["/a.json", "/a-json", undefined],
  ["/jobs:cancel", "/jobs:cancel", {}],
  ["/jobs:cancel", "/jobs:start", undefined],
  ["/Items(1)/$value+", "/Items(1)/$value+", {}],
  ["/to/a@b/ø", "/to/a%40b/%C3%B8", {}],
  ["/files/*", "/files/a/b", {}],
  ["/files/*", "/filesystem", undefined],
  ["/find?a=1&b=x y", "/find?b=x+y&c=3&a=1", {}],
  ["/find?a=1", "/find?a=12", undefined],
  ["/find?a=1", "/find", undefined],
  ["/users", "https://api.test/users", undefined],
  ["https://api.test:8443/users/:id", "https://api.test:8443/users/7", { id: "7" }],
  ["https://api.test/users", "https://api.test:8443/users", undefined],
  ["*/users/:id", "https://api.test/v1/users/7", { id: "7" }],
  ["*/users", "https://api.test/users", {}],
  ["*/users", "https://api.test/superusers", undefined],
  ["*", "https://api.test/", {}],
])("%s against %s", ([pattern, url, params]) => {
  expect(readRoute({ get: pattern }).match(new URL(url, PAGE))).toEqual(params);
});
