import type { VNode } from 'preact';
import type { Citation } from '../course/citation.js';
import { formatCitation } from '../course/citation.js';
import type { CitationTarget } from './render-context.js';

/** Opens the source panel where the lines were kept. Without them, or without JavaScript, it leads to the forge. */
export function CitationLink({ citation, target }: { citation: Citation; target: CitationTarget }): VNode {
  const { source, forge } = target;
  const text = formatCitation(citation);
  if (!source && !forge) return <code>{text}</code>;

  const nameStart = citation.path.lastIndexOf('/') + 1;
  const shared = {
    class: 'citation',
    'data-source': source,
    'data-lines': source && `${citation.start}-${citation.end}`,
  };
  const label = (
    <>
      {nameStart > 0 && <span class="citation-folder">{text.slice(0, nameStart)}</span>}
      {text.slice(nameStart)}
    </>
  );

  return forge ? (
    <a {...shared} href={forge} rel="noreferrer">
      {label}
    </a>
  ) : (
    <button {...shared} type="button">
      {label}
    </button>
  );
}
