import { createRoot } from "solid-js";

type Props = Record<string, unknown>;

/** Set while a prop is read on trial. */
let trial: { madeComponent: boolean } | undefined;

/** Whether a component must not be made now, since the prop that holds it is only being tried. */
export function skipsComponent(): boolean {
  if (trial) trial.madeComponent = true;
  return trial !== undefined;
}

/**
 * Returns a function that copies the present values of props. Reading a prop that holds JSX would
 * render it once more, so such a prop is left for whoever asks for it by name.
 */
export function snapshotsOf(props: Props): () => Props {
  const markup = new Set<string>();
  return () => {
    const copy: Props = {};
    for (const key of Object.keys(props)) {
      if (!markup.has(key) && holdsMarkup(props, key)) markup.add(key);
      if (markup.has(key)) Object.defineProperty(copy, key, { get: () => props[key] });
      else copy[key] = props[key];
    }
    return copy;
  };
}

function holdsMarkup(props: Props, key: string): boolean {
  const current = (trial = { madeComponent: false });
  return createRoot((dispose) => {
    try {
      return [props[key]].flat().some((value) => value instanceof Node) || current.madeComponent;
    } finally {
      trial = undefined;
      dispose();
    }
  });
}
