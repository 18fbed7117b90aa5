import { LAYOUT } from '../../course/layout.js';
import { splitName } from '../../formats/genie/files.js';
import { foldLabel } from '../../formats/genie/labels.js';
import { parseGlossary } from '../../formats/genie/parse-glossary.js';
import { parseMetadata } from '../../formats/genie/parse-podcast.js';
import type { Problem } from '../finding.js';
import type { Subject } from '../read-subject.js';

const REQUIRED = [LAYOUT.tutorial, LAYOUT.glossary];
const EXPECTED = [LAYOUT.generalQuiz, LAYOUT.podcastScript, LAYOUT.podcastMetadata];

/** Whether the course has its files, and whether they hold anything. */
export function checkContent(subject: Subject): Problem[] {
  const empty = [...subject.texts].filter(([, text]) => text.trim() === '');

  return [
    ...empty.map(([file]): Problem => ({ rule: 'missing-content', message: 'emptyFile', file })),
    ...missingFiles(subject, [LAYOUT.overview], 'missing-content'),
    ...(subject.isGenerated ? checkAgainstLock(subject) : checkAgainstLayout(subject)),
    ...checkGlossary(subject),
  ];
}

function missingFiles(subject: Subject, files: string[], rule: Problem['rule']): Problem[] {
  return files.filter((file) => !subject.files.has(file)).map((file) => ({ rule, message: 'missingFile', file }));
}

/** A small repository gives a small course, so only what the lock lists can be missing. */
function checkAgainstLock(subject: Subject): Problem[] {
  const present = new Set([...subject.pages.values()].map((page) => page.locked));
  const others = subject.lock?.pages.filter((page) => !present.has(page)) ?? [];

  return others.flatMap(({ file, role }) =>
    missingFiles(subject, [file], role === 'lesson' ? 'missing-lesson' : 'missing-content'),
  );
}

function checkAgainstLayout(subject: Subject): Problem[] {
  const lessons = subject.course.modules.flatMap((module) => module.lessons);
  const problems = [
    ...missingFiles(subject, REQUIRED, 'missing-content'),
    ...missingFiles(subject, EXPECTED, 'coverage'),
    ...modulesWithoutLessons(subject),
  ];

  if (lessons.length === 0) problems.push({ rule: 'missing-lesson', message: 'noLessons', file: LAYOUT.lessons });
  for (const { file, quizId } of lessons) {
    if (!quizId) problems.push({ rule: 'coverage', message: 'noQuiz', file });
  }
  return problems;
}

/** Genie Learning does not save its list of modules, but the podcast's metadata and the quizzes' names reflect it. */
function modulesWithoutLessons({ course, texts }: Subject): Problem[] {
  const { modules } = parseMetadata(texts.get(LAYOUT.podcastMetadata));
  const listed = Array.isArray(modules) && modules.length > course.modules.length ? modules : [];
  const taught = new Set(course.modules.flatMap(({ id, title }) => [foldLabel(id), foldLabel(title)]));

  const inMetadata = listed
    .map((module): unknown => module?.name ?? module)
    .filter((name): name is string => typeof name === 'string' && !taught.has(foldLabel(name)))
    .map((name) => ({ name, file: LAYOUT.podcastMetadata }));

  const inQuizzes = course.quizzes
    .filter(({ file, lessonId }) => !lessonId && /\/0*[1-9]\d*-.+-quiz\.md$/.test(file))
    .map(({ file }) => ({ name: splitName(file).slug.replace(/-quiz$/, ''), file }));

  return [...inMetadata, ...inQuizzes].map(({ name, file }) => {
    return { rule: 'missing-lesson', message: 'noLessonFor', values: { name }, file };
  });
}

function checkGlossary({ course, texts }: Subject): Problem[] {
  if (!course.glossary) return [];

  const file = LAYOUT.glossary;
  const { terms } = parseGlossary(texts.get(file) ?? '');
  if (terms.length === 0) return [{ rule: 'missing-content', message: 'noTerms', file }];

  return terms
    .filter(({ definition }) => definition === '')
    .map(({ name, line }) => ({ rule: 'incomplete-glossary', message: 'termUndefined', values: { name }, file, line }));
}
