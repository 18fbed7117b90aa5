import { basename } from 'node:path';
import { parseFenceInfo } from '../../course/excerpt.js';
import type { Problem } from '../finding.js';
import type { CheckedPage, Subject } from '../read-subject.js';

const STATUS_LINE = /^[\s*_`]{0,8}Wrote \S.{0,300}(?:\(~?\d[^()]{0,80}\)|\bcontent\/\S{1,300})[\s.*_`]{0,8}$/;
const NEEDS_CLONE = /^\s*(?:[$>] )?(?:cd|ls|cat|pwd|git clone)\b/;
const CLONE_COMMAND =
  /\bgit clone (?:--?\S+ (?:\d+ )?){0,5}\S{1,200}?[/:]([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?(?=[\s`]|$)/;

/** What a writer's working folder and progress messages left in a page. */
export function checkLeftovers(page: CheckedPage, subject: Subject): Problem[] {
  return [...findStatusLines(page), ...findClonePrefixes(page, subject), ...checkCloneAddress(page, subject)];
}

/** Matches `repos/<owner>-<name>/` at the start of a path. */
export function clonePrefix({ course }: Subject): RegExp {
  const slugs = [course.id, basename(course.folder)].map((slug) => slug.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`(?<![\\p{L}\\d/.-])(?:\\./)?repos/(?:${slugs.join('|')})/(?=[\\p{L}\\d_@]|\\.\\w)`, 'gu');
}

function findStatusLines({ file, lines, ownLines }: CheckedPage): Problem[] {
  return lines
    .filter(({ number }) => STATUS_LINE.test(ownLines[number - 1] ?? ''))
    .map(({ number: line, text }) => {
      const edit = { line, column: 0, from: text, to: '', removesLine: true };
      return { rule: 'status-line', message: 'statusLine', file, line, fix: { id: 'R2', edit } };
    });
}

function findClonePrefixes(page: CheckedPage, subject: Subject): Problem[] {
  if (!page.text.includes('repos/')) return [];
  const pattern = clonePrefix(subject);

  return editableLines(page).flatMap((text, index) =>
    [...text.matchAll(pattern)].map(({ 0: prefix, index: column }): Problem => {
      const line = index + 1;
      const fix = { id: 'R1', edit: { line, column, from: prefix, to: '' } } as const;
      return { rule: 'clone-prefix', message: 'clonePrefix', values: { prefix }, file: page.file, line, fix };
    }),
  );
}

/** The course's own words and its own code, less the commands that are run from outside the clone. */
function editableLines({ lines, ownLines, scan }: CheckedPage): string[] {
  const editable = [...ownLines];

  for (const fence of scan.fences) {
    const { excerpt, gap } = parseFenceInfo(fence.info);
    if (excerpt || gap) continue;

    for (const { number, text, isCode } of lines.slice(fence.line, fence.endLine)) {
      if (isCode && !NEEDS_CLONE.test(text)) editable[number - 1] = text;
    }
  }
  return editable;
}

function checkCloneAddress({ file, role, lines }: CheckedPage, { course, isGenerated }: Subject): Problem[] {
  const first = role === 'tutorial' && !isGenerated && lines.find(({ text }) => CLONE_COMMAND.test(text));
  if (!first) return [];

  const [, owner, repository] = CLONE_COMMAND.exec(first.text) ?? [];
  if (`${owner}-${repository}`.toLowerCase() === course.id.toLowerCase()) return [];

  const values = { name: `${owner}/${repository}`, id: course.id };
  return [{ rule: 'clone-address', message: 'cloneAddress', values, file, line: first.number, fix: { id: 'R6' } }];
}
