import { groupBy } from '../../base/group-by.js';
import { COURSE_LABELS } from '../../base/strings/course-labels.js';
import { LANGUAGES, type Language, matchLanguage } from '../../base/strings/language.js';
import { REPORT_STRINGS } from '../../base/strings/report/report-strings.js';
import { scoreLanguages } from '../../formats/detect-language.js';
import { foldLabel } from '../../formats/genie/labels.js';
import type { Line } from '../../formats/genie/lines.js';
import { slugify } from '../../markdown/anchors.js';
import type { ScannedLink } from '../../markdown/scan-markdown.js';
import type { Fix, Problem } from '../finding.js';
import { dropQuotations } from '../quotations.js';
import type { CheckedPage, Subject } from '../read-subject.js';

const TRANSLATED = [
  'questions',
  'answerKey',
  'productionNotes',
  'script',
  'overview',
  'tutorial',
  'glossary',
  'introduction',
  'summary',
] as const;

const LABELS = new Map(
  LANGUAGES.map((language) => [
    language,
    new Map(TRANSLATED.map((name) => [foldLabel(COURSE_LABELS[language][name]), name])),
  ]),
);

// The headings of Genie Learning's outline that hold no common word to tell them by.
const ENGLISH_HEADING =
  /\b(?:purpose|anatomy|connections|extension points|exercises?|prerequisites|setup|first|next steps|execution flow|module map|getting started|key concepts|further reading)\b/i;

// It takes about a full sentence to get this far ahead, so a name or an error message never does.
const PROSE_LEAD = 4;

export function checkLanguage(page: CheckedPage, subject: Subject): Problem[] {
  const expected = matchLanguage(subject.course.language);
  if (!expected) return [];

  // Without its lock, a generated course's headings in the authors' words cannot be told from faults.
  const headings = subject.isLockDamaged ? [] : page.lines.filter(({ heading }) => heading?.level === 2);

  return [...checkProse(page, expected), ...headings.flatMap((line) => checkHeading(line, page, subject) ?? [])];
}

function checkProse({ file, scan }: CheckedPage, expected: Language): Problem[] {
  const { languages } = REPORT_STRINGS[expected];
  const linksByLine = groupBy(scan.links, (link) => link.line);

  return scan.paragraphs.flatMap(({ prose, quoted, line }, index): Problem[] => {
    if (quoted) return [];

    const nextLine = scan.paragraphs[index + 1]?.line ?? (scan.links.at(-1)?.line ?? 0) + 1;
    const links: ScannedLink[][] = [linksByLine.get(line) ?? []];
    for (let at = line + 1; at < nextLine; at++) links.push(linksByLine.get(at) ?? []);

    const found = otherLanguage(dropQuotations(prose), links.flat(), expected, PROSE_LEAD);
    if (!found) return [];

    const values = { found: languages[found], expected: languages[expected] };
    return [{ rule: 'prose-language', message: 'proseLanguage', values, file, line }];
  });
}

function otherLanguage(text: string, links: ScannedLink[], expected: Language, lead: number): Language | undefined {
  const linkTexts = links.map((link) => link.text).join(' ');
  const scores = scoreLanguages(text.replace(/https?:\/\/\S+/g, ' '), linkTexts);

  const [best = expected] = LANGUAGES.toSorted((a, b) => scores[b] - scores[a]);
  return scores[best] >= scores[expected] + lead && scores[best] >= 2 * scores[expected] ? best : undefined;
}

function checkHeading(line: Line, page: CheckedPage, subject: Subject): Problem | undefined {
  const heading = line.heading?.text ?? '';
  if (page.locked?.sections.includes(heading)) return undefined;

  const expected = subject.language;
  const words = dropQuotations(heading.replace(/`[^`]*`|\[[^[\]]*\]\([^()]*\)/g, ' '));
  const folded = foldLabel(words);
  const labelIn = (language: Language) => LABELS.get(language)?.get(folded);
  if (labelIn(expected)) return undefined;

  const isForeign =
    LANGUAGES.some(labelIn) || isEnglishHeading(words, expected) || otherLanguage(words, [], expected, 2);
  if (!isForeign) return undefined;

  const label = labelIn('en');
  const fix = label && translate(line, COURSE_LABELS.en[label], COURSE_LABELS[expected][label], subject);
  const place = { file: page.file, line: line.number, fix: fix ?? { id: 'R10' as const } };
  const values = { heading, expected: REPORT_STRINGS[expected].languages[expected] };
  return { rule: 'heading-language', message: 'headingLanguage', values, ...place };
}

function isEnglishHeading(words: string, expected: Language): boolean {
  const scores = scoreLanguages(words);
  if (expected === 'en' || scores[expected] > 0 || /[^\P{L}a-z]/iu.test(words)) return false;
  return ENGLISH_HEADING.test(words) || (scores.en > 0 && words.trim().includes(' '));
}

function translate(
  { number, text, heading }: Line,
  english: string,
  to: string,
  { linkedAnchors }: Subject,
): Fix | undefined {
  const column = text.toLowerCase().indexOf(english.toLowerCase());

  // A new heading has a new anchor, which would break the links to the old one.
  const isLinked = linkedAnchors.has(slugify(heading?.text ?? ''));
  if (column < 0 || isLinked) return undefined;
  return { id: 'R3', edit: { line: number, column, from: text.slice(column, column + english.length), to } };
}
