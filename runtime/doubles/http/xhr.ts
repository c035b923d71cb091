// The interceptor never sends the XMLHttpRequest that it wraps, so that one knows of no request to
// abort or to time out. This module adds both.

const CONTROLLER = Symbol("controller");

type Abortable = XMLHttpRequest & { [CONTROLLER]?: AbortController };

/** An XMLHttpRequest class for the interceptor to wrap. It cannot send. */
export function offlineXhr(): typeof XMLHttpRequest {
  // Past the proxy of a project's own interceptor, which private fields do not work through.
  const Native = XMLHttpRequest.prototype.constructor as typeof XMLHttpRequest;
  class Offline extends Native {
    [CONTROLLER]?: AbortController;
    override open(...args: [method: string, url: string | URL]): void {
      this[CONTROLLER] = new AbortController();
      super.open(...args);
    }
    override abort(): void {
      this[CONTROLLER]?.abort();
    }
    override send(): void {}
  }
  // The interceptor copies only the class's own members to each instance. It would overwrite
  // inherited ones where they are, for every request and beyond the fact.
  for (const [name, descriptor] of Object.entries(membersOf(Native.prototype))) {
    if (!Object.hasOwn(Offline.prototype, name)) {
      Object.defineProperty(Offline.prototype, name, descriptor);
    }
  }
  return Offline;
}

/** Own and inherited, short of the `Object.prototype` of whichever realm made the class. */
function membersOf(prototype: object): PropertyDescriptorMap {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  return parent ? { ...membersOf(parent), ...Object.getOwnPropertyDescriptors(prototype) } : {};
}

/** Ends a sent request on `abort()` or at its `timeout`, as a browser does. The signal tells of both. */
export function watchXhr(xhr: Abortable): { signal: AbortSignal; ended: Promise<unknown> } {
  const ended = new Promise((resolve) => xhr.addEventListener("loadend", resolve));
  const controller = xhr[CONTROLLER]!;
  const { signal } = controller;
  const end = (): void => {
    if (xhr.readyState === xhr.DONE) return;
    Object.defineProperty(xhr, "readyState", { value: xhr.DONE });
    xhr.dispatchEvent(new Event("readystatechange"));
    xhr.dispatchEvent(new ProgressEvent(signal.reason === "timeout" ? "timeout" : "abort"));
    xhr.dispatchEvent(new ProgressEvent("loadend"));
  };
  if (signal.aborted) end();
  else signal.addEventListener("abort", end);
  if (xhr.timeout > 0) {
    const timer = setTimeout(() => controller.abort("timeout"), xhr.timeout);
    void ended.then(() => clearTimeout(timer));
  }
  return { signal, ended };
}
