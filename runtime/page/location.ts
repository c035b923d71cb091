import { listen } from "../patch.ts";
import { misuse } from "../session/failure.ts";
import type { Simulators } from "../dom/simulated.ts";

/** Goes to `url`, if there is one. The returned function also undoes the fact's own navigation. */
export function applyUrl(url: string | undefined): () => void {
  const { href } = location;
  const state: unknown = history.state;
  if (url !== undefined) {
    if (typeof url !== "string" || !URL.canParse(url, href)) {
      throw misuse(
        `\`url\` must be a path or a URL, such as "/orders/7", but is ${JSON.stringify(url)}.`,
      );
    }
    go(new URL(url, href), null);
  }
  const allowLeaving = preventLeaving();
  return () => {
    allowLeaving();
    if (location.href !== href || history.state !== state) go(new URL(href), state);
  };
}

/** In a browser, a link or a form would load another page in the test's place, and end the run. */
function preventLeaving(): () => void {
  const { navigation } = globalThis as { navigation?: EventTarget };
  const stay = (event: Event): void => {
    const { destination } = event as Event & { destination?: { sameDocument: boolean } };
    if (destination?.sameDocument === false) event.preventDefault();
  };
  return navigation?.addEventListener ? listen(navigation, "navigate", stay) : () => {};
}

function go(url: URL, state: unknown): void {
  if (url.origin !== location.origin) {
    const { happyDOM, jsdom } = globalThis as Simulators;
    if (happyDOM) happyDOM.setURL(url.href);
    else if (jsdom) jsdom.reconfigure({ url: url.href });
    else
      throw misuse(
        `A browser cannot leave ${location.origin} during a test. Give \`url\` as a path.`,
      );
  }
  history.replaceState(state, "", url.href);
}
