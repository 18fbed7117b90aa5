import { COURSE_LABELS } from '../../base/strings/course-labels.js';
import type { Role } from '../../formats/genie/files.js';
import { foldLabel, type SectionName, sectionNamed } from '../../formats/genie/labels.js';
import type { Problem } from '../finding.js';
import type { CheckedPage, Subject } from '../read-subject.js';

const NAMED_SECTIONS: Partial<Record<Role, SectionName[]>> = {
  quiz: ['questions', 'answerKey'],
  podcast: ['productionNotes', 'script'],
};

// Genie Learning words these pages' headings freely, so only their number can be checked.
const SECTION_COUNTS: Partial<Record<Role, number>> = { overview: 4, tutorial: 6, lesson: 5 };

const WORD_RANGES: Partial<Record<Role, [least: number, most: number]>> = {
  overview: [0, 500],
  tutorial: [600, 1200],
  lesson: [400, 800],
  podcast: [900, 1500],
};

const TERM_RANGE = { least: 10, most: 30 };

/** A generated page has the sections that its writer had evidence for. Any other follows Genie Learning's outline. */
export function checkSections(page: CheckedPage, subject: Subject): Problem[] {
  const { file } = page;
  const headings = page.lines.flatMap(({ heading }) => heading ?? []);
  const present = new Set(headings.map(({ text }) => sectionKey(text)));

  const named = (NAMED_SECTIONS[page.role] ?? []).map((name) => COURSE_LABELS[subject.language][name]);
  const missing = (page.locked?.sections ?? named).filter((heading) => !present.has(sectionKey(heading)));
  const problems = missing.map(
    (heading): Problem => ({ rule: 'missing-section', message: 'missingSection', values: { heading }, file }),
  );
  if (subject.isGenerated) return problems;

  const count = headings.filter(({ level, text }) => level === 2 && foldLabel(text) !== 'pretest').length;
  const expected = SECTION_COUNTS[page.role] ?? 0;
  if (count < expected)
    problems.push({ rule: 'missing-section', message: 'fewSections', values: { count, expected }, file });
  if (page.role === 'lesson' && !present.has('Pretest'))
    problems.push({ rule: 'guidance', message: 'noPretest', file });

  return [...problems, ...checkLength(page, subject)];
}

/** A structural heading in another language is still there, and the language rule reports it. */
function sectionKey(heading: string): string {
  return sectionNamed(heading) ?? heading.trim().replace(/\s+/g, ' ').normalize('NFC');
}

function checkLength({ file, role, scan }: CheckedPage, { course, language }: Subject): Problem[] {
  if (role === 'glossary') {
    const count = course.glossary?.terms.length ?? 0;
    const isUsual = count === 0 || (count >= TERM_RANGE.least && count <= TERM_RANGE.most);
    return isUsual ? [] : [{ rule: 'guidance', message: 'termCount', values: { count, ...TERM_RANGE }, file }];
  }

  // Japanese has no spaces to count words by.
  const range = WORD_RANGES[role];
  if (!range || language === 'ja') return [];

  const [least, most] = range;
  const count = scan.paragraphs.reduce((sum, { text }) => sum + text.trim().split(/\s+/).length, 0);
  const isUsual = count >= least && count <= most;
  return isUsual ? [] : [{ rule: 'guidance', message: 'wordCount', values: { count, least, most }, file }];
}
