import { useEffect, useState } from "react";

/** Shows "Loading", then what `load` gives or the name of its error. */
export function Load({ load }: { load: () => Promise<unknown> }) {
  const [text, setText] = useState("Loading");
  useEffect(() => {
    load().then(
      (value) => setText(String(value)),
      (error: Error) => setText(error.name),
    );
  }, []);
  return <p>{text}</p>;
}

export interface Reply {
  status: number;
  text: string;
  header(name: string): string | null;
}

export type Init = { method?: string; body?: string | FormData; signal?: AbortSignal };

async function viaFetch(url: string, init?: Init): Promise<Reply> {
  const response = await fetch(url, init);
  const header = (name: string) => response.headers.get(name);
  return { status: response.status, text: await response.text(), header };
}

function viaXhr(url: string, { method = "GET", body, signal }: Init = {}): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    const header = (name: string) => xhr.getResponseHeader(name);
    xhr.open(method, url);
    xhr.responseType = "text";
    xhr.onload = () => resolve({ status: xhr.status, text: xhr.responseText, header });
    xhr.addEventListener("error", () => reject(new TypeError("Failed")));
    xhr.addEventListener("abort", () => reject(new DOMException("Aborted", "AbortError")));
    signal?.addEventListener("abort", () => xhr.abort());
    xhr.send(body);
  });
}

/** One request function for each browser API, with the same results and errors. */
export const CLIENTS = Object.entries({ fetch: viaFetch, XHR: viaXhr });
