/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

interface PanelProps<T> {
  id: string;
  title: string;
  items: T[];
  /** How many are shown before "Show all". */
  first: number;
  empty: string;
  tools?: ComponentChildren;
  children(item: T): JSX.Element;
}

/** A titled list that stays short until it is opened. */
export function Panel<T>({ id, title, items, first, empty, tools, children }: PanelProps<T>): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <section class="panel" id={id} aria-labelledby={`${id}-title`}>
      <header>
        <h2 id={`${id}-title`}>
          {title} <span class="count">{items.length}</span>
        </h2>
        {tools}
      </header>
      {items.length === 0 ? (
        <p class="empty">{empty}</p>
      ) : (
        <ul>{(isOpen ? items : items.slice(0, first)).map(children)}</ul>
      )}
      {items.length > first && (
        <button class="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Show fewer' : `Show all ${items.length}`}
        </button>
      )}
    </section>
  );
}
