/** What simulated DOMs put on the window to steer them. */
export interface Simulators {
  happyDOM?: { setURL(url: string): void };
  jsdom?: { reconfigure(options: { url: string }): void };
}

/** Whether the DOM is one without layout and painting. */
export function isSimulated(): boolean {
  const { happyDOM, jsdom } = globalThis as Simulators;
  return Boolean(happyDOM ?? jsdom);
}
