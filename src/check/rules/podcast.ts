import { realPathInside } from '../../base/inside.js';
import { matchLanguage } from '../../base/strings/language.js';
import { LAYOUT } from '../../course/layout.js';
import { parseMetadata } from '../../formats/genie/parse-podcast.js';
import { parseJson } from '../../formats/read-record.js';
import type { Problem } from '../finding.js';
import type { Subject } from '../read-subject.js';

const LEAST_TURNS = 4;

const isText = (value: unknown) => typeof value === 'string' && value !== '';

const FIELDS: Record<string, (value: unknown, subject: Subject) => boolean> = {
  title: isText,
  owner_name: isText,
  language: (value, { course }) => isText(value) && matchLanguage(String(value)) === matchLanguage(course.language),
  script_path: isText,
  suggested_output_basename: isText,
  source_files: (value) => Array.isArray(value) && value.every(isText),
  tts_ready: (value) => typeof value === 'boolean',
};

export function checkPodcast(subject: Subject): Problem[] {
  const problems = checkMetadata(subject);
  const count = subject.course.podcast?.turns.length ?? LEAST_TURNS;

  if (count < LEAST_TURNS) {
    const values = { count, expected: LEAST_TURNS };
    problems.push({ rule: 'incomplete-podcast', message: 'fewTurns', values, file: LAYOUT.podcastScript });
  }
  return problems;
}

function checkMetadata(subject: Subject): Problem[] {
  const file = LAYOUT.podcastMetadata;
  const text = subject.texts.get(file);
  if (!text?.trim()) return [];

  const json = parseJson(text);
  if ('fault' in json) return [{ rule: 'metadata', message: 'invalidJson', file, line: json.line }];

  const metadata = parseMetadata(text);
  const lines = text.split('\n');
  const lineOf = (value: string) => Math.max(lines.findIndex((line) => line.includes(JSON.stringify(value))) + 1, 1);

  const wrongFields = Object.keys(FIELDS).filter((field) => !FIELDS[field]?.(metadata[field], subject));
  const paths = [metadata.script_path, metadata.source_files].flat().filter((path): path is string => isText(path));
  const wrongPaths = paths.filter((path) => !isCourseFile(path, subject));

  return [
    ...wrongFields.map(
      (field): Problem => ({ rule: 'metadata', message: 'wrongField', values: { field }, file, line: lineOf(field) }),
    ),
    ...wrongPaths.map(
      (path): Problem => ({ rule: 'metadata', message: 'metadataPath', values: { path }, file, line: lineOf(path) }),
    ),
  ];
}

function isCourseFile(path: string, { course }: Subject): boolean {
  const within = /^content\/[^/]+\/(.+)$/.exec(path)?.[1];
  return Boolean(within && realPathInside(course.folder, within));
}
