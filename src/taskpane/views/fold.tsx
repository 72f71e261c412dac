import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";

interface FoldProps {
  title: string;
  aside?: VNode;
  /** Under the title, and in view while the part is folded. */
  below?: VNode;
  open?: boolean;
  content: () => ComponentChildren;
}

/** A folded part whose content is made only once it is opened. */
export function Fold({ title, aside, below, open = false, content }: FoldProps): VNode {
  const [opened, setOpened] = useState(open);
  return (
    <details open={opened} onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary>
        <span class="fold-title">{title}</span> {aside}
        {below}
      </summary>
      {opened && <div class="fold-content">{content()}</div>}
    </details>
  );
}
