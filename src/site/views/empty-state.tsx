import type { VNode } from 'preact';

/** Says what will appear here and how to get it. `label` has a `{file}` to fill. */
export function EmptyState({ label, file }: { label: string; file: string }): VNode {
  const [before, after] = label.split('{file}');

  return (
    <p class="empty prose">
      {before}
      <code>{file}</code>
      {after}
    </p>
  );
}
