import { contentHash } from '../../base/hash.js';
import { type Citation, formatCitation } from '../../course/citation.js';
import { excerptBody, GAP, parseFenceInfo } from '../../course/excerpt.js';
import { drawDiagram } from '../../markdown/draw-diagram.js';
import type { ScannedFence } from '../../markdown/scan-markdown.js';
import type { Problem } from '../finding.js';
import { notKept, type SourceView } from '../open-source.js';
import type { CheckedPage } from '../read-subject.js';

export function checkExcerpts({ file, scan }: CheckedPage, source: SourceView): Problem[] {
  return scan.fences.flatMap((fence) => {
    const { excerpt, gap } = parseFenceInfo(fence.info);
    const citation = excerpt ?? gap;
    return citation ? checkExcerpt(file, fence, citation, Boolean(gap), source) : [];
  });
}

export async function checkDiagrams({ file, scan }: CheckedPage): Promise<Problem[]> {
  const problems: Problem[] = [];

  for (const { info, body, line } of scan.fences) {
    const { language, excerpt, gap } = parseFenceInfo(info);
    if (language !== 'mermaid' || excerpt || gap) continue;

    const drawing = await drawDiagram(body);
    if ('problem' in drawing) problems.push({ rule: 'diagram', message: 'diagram', values: drawing, file, line });
  }
  return problems;
}

function checkExcerpt(
  file: string,
  fence: ScannedFence,
  citation: Citation,
  hasGap: boolean,
  source: SourceView,
): Problem[] {
  const { body, line } = fence;
  const lookup = source.look(citation);
  if (lookup.found === 'fault') return [{ rule: 'excerpt', ...lookup.problem, file, line }];

  const values = { citation: formatCitation(citation) };
  const differs: Problem[] = [
    { rule: 'excerpt', message: hasGap ? 'gapDiffers' : 'excerptDiffers', values, file, line },
  ];

  if (lookup.found === 'lines') {
    const shown = trimLineEnds(body);
    const real = trimLineEnds(excerptBody(lookup.lines));
    return (hasGap ? fitsWithGap(shown, real) : shown === real) ? [] : differs;
  }
  if (hasGap) return notKept(source, citation, file, line);

  // The lines are not at hand, but their hash or at least their number is.
  const hash = source.lockedHash(citation);
  if (hash) return contentHash(body) === hash ? [] : differs;
  return body.split('\n').length === citation.end - citation.start + 1
    ? notKept(source, citation, file, line)
    : differs;
}

/** Editors strip the space at the end of a line, and nobody can see it. */
function trimLineEnds(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
}

/** The code may have underscores of its own, so any gap-like run between the common start and end will do. */
function fitsWithGap(shown: string, real: string): boolean {
  let sameStart = 0;
  while (sameStart < shown.length && shown[sameStart] === real[sameStart]) sameStart++;

  let sameEnd = 0;
  while (sameEnd < shown.length && shown.at(-1 - sameEnd) === real.at(-1 - sameEnd)) sameEnd++;

  const at = shown.indexOf(GAP, shown.length - sameEnd - GAP.length);
  return at >= 0 && at <= sameStart && real.length > shown.length - GAP.length;
}
