import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";

/** Only the rows in sight are drawn, so all have one height, px. */
const ROW_HEIGHT = 40;
const ROWS_IN_SIGHT = 5;
const SPARE_ROWS = 6;

interface RowsProps<T> {
  label: string;
  items: T[];
  /** The selected item's. */
  row: number | null;
  onChoose: (row: number) => void;
  show: (item: T) => ComponentChildren;
  classOf?: (item: T) => string;
}

/** A list of any length, worked by mouse or keyboard. */
export function Rows<T extends { row: number }>({ label, items, row, onChoose, show, classOf }: RowsProps<T>): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const selected = useMemo(() => items.findIndex((item) => item.row === row), [items, row]);
  useLayoutEffect(() => {
    if (!box.current || selected < 0) return;
    box.current.scrollTop = Math.min(
      selected * ROW_HEIGHT,
      Math.max(box.current.scrollTop, (selected + 1 - ROWS_IN_SIGHT) * ROW_HEIGHT),
    );
    setScrolled(box.current.scrollTop);
  }, [selected]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: selected + ROWS_IN_SIGHT,
      PageUp: selected - ROWS_IN_SIGHT,
      Home: 0,
      End: Infinity,
    }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    onChoose(items[Math.max(0, Math.min(items.length - 1, index))].row);
  };
  const first = Math.max(0, Math.min(items.length - ROWS_IN_SIGHT, Math.floor(scrolled / ROW_HEIGHT)) - SPARE_ROWS);
  const drawn = items.slice(first, first + ROWS_IN_SIGHT + 2 * SPARE_ROWS);
  const active = drawn.some((item) => item.row === row) ? `beam-${row}` : undefined;
  return (
    <div
      class="list"
      ref={box}
      role="listbox"
      aria-label={label}
      tabIndex={0}
      aria-activedescendant={active}
      style={{ maxHeight: `${ROWS_IN_SIGHT * ROW_HEIGHT}px` }}
      onKeyDown={onKeyDown}
      onScroll={(event) => setScrolled(event.currentTarget.scrollTop)}
    >
      <div role="presentation" style={{ height: `${items.length * ROW_HEIGHT}px` }}>
        {drawn.map((item, i) => (
          <div
            key={item.row}
            id={`beam-${item.row}`}
            class={`beam-row ${classOf?.(item) ?? ""}`}
            role="option"
            aria-selected={item.row === row}
            aria-setsize={items.length}
            aria-posinset={first + i + 1}
            style={{ top: `${(first + i) * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` }}
            onClick={() => onChoose(item.row)}
          >
            {show(item)}
          </div>
        ))}
      </div>
    </div>
  );
}
