import { createProject } from "./project.ts";

/** Runs as on a developer's machine, where facts record. */
export const LOCAL = { ci: false };

const COMPONENTS = `import { lazy, Suspense, useEffect, useId, useState } from "react";
import { createPortal } from "react-dom";

export function Counter() {
  const [count, setCount] = useState(0);
  return (
    <div className="counter">
      <output>{count}</output>
      <button onClick={() => setCount(count + 1)}>Add</button>
    </div>
  );
}

export function Field() {
  const id = useId();
  return (
    <>
      <label htmlFor={id}>Name</label>
      <input id={id} tabIndex={0} aria-describedby={id + "-hint static"} />
      {createPortal(<p id={id + "-hint"}>Who you are</p>, document.body)}
    </>
  );
}

export function Loading({ load }) {
  const [text, setText] = useState("Loading");
  useEffect(() => void load().then(setText), []);
  return <p>{text}</p>;
}

export function Clock() {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setTicks((before) => before + 1), 10);
    return () => clearInterval(timer);
  }, []);
  return <p>{ticks}</p>;
}

export function Broken() {
  throw new Error("broken on purpose");
}

const Late = lazy(() => import("./late.jsx"));
export const Lazy = () => <Suspense fallback="Loading"><Late /></Suspense>;
export const later = (value, ms) => new Promise((resolve) => setTimeout(resolve, ms, value));
`;

/** A project with those components, and its own Prettier width. */
export function projectWith(files: Record<string, string | Buffer>) {
  return createProject({
    "app.jsx": COMPONENTS,
    ".prettierrc.json": '{ "printWidth": 90 }',
    "late.jsx": "export default () => <p>Arrived</p>;",
    ...files,
  });
}
