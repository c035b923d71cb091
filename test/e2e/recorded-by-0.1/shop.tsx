import { useId } from "react";
import { createPortal } from "react-dom";

/** With this set, the components render what makes the recordings stale. */
const changed = Boolean(process.env.CHANGED);

export function Signup() {
  const id = useId();
  return (
    <form action={() => {}} className={changed ? "form wide" : "form"}>
      <label htmlFor={id}>Email</label>
      <input id={id} type="email" aria-describedby={changed ? `${id}-hint` : undefined} />
      {changed && <p id={`${id}-hint`}>We never share it.</p>}
      <select defaultValue={changed ? "pro" : "free"}>
        <option value="free">Free</option>
        <option value="pro">Pro</option>
      </select>
      <textarea defaultValue={"Hello,\n  world"} />
    </form>
  );
}

export function Basket({ items }: { items: string[] }) {
  const list = (
    <ul>
      {items.map((item, index) => (
        <li key={item} id={`item-${index}`} className={changed ? "line" : "row"}>
          {item}
        </li>
      ))}
    </ul>
  );
  return (
    <section style={{ height: "100dvh", opacity: changed ? 0.5 : 1 }}>
      <p>
        <b>{changed ? "Sum" : "Total"}: </b>
        {items.length} items{changed && ", paid"}
      </p>
      {changed ? <div className="scroller">{list}</div> : list}
    </section>
  );
}

export function Dialog() {
  const id = useId();
  return createPortal(
    <div role="dialog" aria-labelledby={id}>
      <h2 id={id}>{changed ? "Really?" : "Sure?"}</h2>
      <svg viewBox="0 0 8 8">
        <linearGradient id={`${id}-fade`} />
        <path d="M0 0h8" strokeWidth={changed ? 2 : 1} fill={`url(#${id}-fade)`} />
      </svg>
    </div>,
    document.body,
  );
}

export const Rating = () => (
  <star-rating value={changed ? "4" : "3"}>
    <p>{changed ? "Good" : "Fair"}</p>
  </star-rating>
);
