import type { ComponentChildren, VNode } from 'preact';

interface CodeLinesProps {
  lines: readonly string[];
  /** The same lines as highlighted HTML, where there is a grammar. */
  highlighted: readonly string[] | undefined;
  /** The first line's number in its file. Without it, lines are not numbered. */
  start?: number | undefined;
  isMarked?: (line: number) => boolean;
}

/** Lines of code. Their numbers are drawn by the style sheet, so that copying leaves them out. */
export function CodeLines({ lines, highlighted, start, isMarked }: CodeLinesProps): VNode {
  const rows = lines.map((line, index): ComponentChildren => {
    const number = start === undefined ? undefined : start + index;
    const row = { class: number && isMarked?.(number) ? 'line marked' : 'line', 'data-line': number };
    const html = highlighted?.[index];

    if (html === undefined) return <span {...row}>{`${line}\n`}</span>;
    return <span {...row} dangerouslySetInnerHTML={{ __html: `${html}\n` }} />;
  });
  return <code>{rows}</code>;
}
