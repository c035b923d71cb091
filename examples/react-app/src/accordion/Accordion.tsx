import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";

export interface Section {
  title: string;
  content: ReactNode;
}

/** The WAI-ARIA accordion pattern, with at most one section open. */
export function Accordion({ sections }: { sections: Section[] }) {
  const id = useId();
  const [open, setOpen] = useState<number | null>(0);
  const headers = useRef<(HTMLButtonElement | null)[]>([]);

  function moveFocus(event: KeyboardEvent, from: number) {
    const count = sections.length;
    const targets: Record<string, number | undefined> = {
      ArrowDown: (from + 1) % count,
      ArrowUp: (from + count - 1) % count,
      Home: 0,
      End: count - 1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    headers.current[target]?.focus();
  }

  return sections.map(({ title, content }, index) => (
    <div key={title}>
      <h3>
        <button
          type="button"
          id={`${id}-header-${index}`}
          aria-expanded={open === index}
          aria-controls={`${id}-panel-${index}`}
          ref={(header) => {
            headers.current[index] = header;
          }}
          onClick={() => setOpen(open === index ? null : index)}
          onKeyDown={(event) => moveFocus(event, index)}
        >
          {title}
        </button>
      </h3>
      <div
        role="region"
        id={`${id}-panel-${index}`}
        aria-labelledby={`${id}-header-${index}`}
        hidden={open !== index}
      >
        {content}
      </div>
    </div>
  ));
}
