import { basename } from 'node:path';
import type { Course, Origin } from '../../course/course.js';
import { LAYOUT } from '../../course/layout.js';
import type { Lock } from '../../course/lock.js';
import { detectLanguage } from '../detect-language.js';
import { roleOf } from './files.js';
import { markLines, plainText, takeTitle } from './lines.js';
import { parseMetadata } from './parse-podcast.js';

type CourseDescription = Pick<Course, 'id' | 'title' | 'summary' | 'language' | 'origin'>;

const GENIE_DEFAULT_LANGUAGE = 'pt-BR';
const DETECTION_LENGTH = 20_000;
const SUMMARY_LENGTH = 300;

/** What a course is called and what it is about: from its lock, else from what its files give away. */
export function describeCourse(folder: string, texts: Map<string, string>, lock: Lock | undefined): CourseDescription {
  const metadata = parseMetadata(texts.get(LAYOUT.podcastMetadata));
  const stated = languageTag(lock?.language) ?? languageTag(metadata.language);
  const language = stated ?? detectLanguage(sampleProse(texts)) ?? GENIE_DEFAULT_LANGUAGE;
  if (lock) return { id: lock.id, title: lock.title, summary: lock.summary, language, origin: lock.source };

  const ownerName = metadata.owner_name;
  const id = typeof ownerName === 'string' && /^\w[\w.-]*$/.test(ownerName) ? ownerName : basename(folder);
  const origin = originAt(metadata.repo_url);
  const overview = texts.get(LAYOUT.overview) ?? '';
  const title = takeTitle(markLines(overview)).title || origin?.name || id;

  return { id, title, summary: firstSentence(overview), language, origin };
}

function languageTag(value: unknown): string | undefined {
  const tag = typeof value === 'string' ? value.trim().replaceAll('_', '-') : '';
  if (!/^[a-z]{2,3}(?:-|$)/i.test(tag)) return undefined;

  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

function sampleProse(texts: Map<string, string>): string[] {
  const pages = [...texts].filter(([file]) => roleOf(file) !== 'metadata');
  const lines = pages.flatMap(([, text]) => markLines(text.slice(0, DETECTION_LENGTH)));
  const prose = lines.filter((line) => !line.isCode && !line.text.startsWith('>'));
  return prose.map((line) => line.text.replace(/`[^`]*`/g, ' '));
}

function originAt(address: unknown): Origin | undefined {
  const web = typeof address === 'string' ? address.trim().replace(/^git@([^:/]+):/, 'https://$1/') : '';
  if (!/^https?:\/\//i.test(web) || !URL.canParse(web)) return undefined;

  // Rebuilt from its parts, which leaves any credential behind.
  const { origin, pathname } = new URL(web);
  const name = pathname.slice(1).replace(/(?:\.git)?\/?$/, '');
  return name ? { name, url: `${origin}/${name}` } : undefined;
}

function firstSentence(markdown: string): string {
  const lines = markLines(markdown).map((line) => (line.isCode || line.heading ? '' : line.text.trim()));
  const paragraphs = lines.join('\n').split(/\n{2,}/);
  const opening = paragraphs.find((paragraph) => /^\n?(?:[\p{L}`[]|\*\*)/u.test(paragraph)) ?? '';

  const text = plainText(opening.slice(0, 4 * SUMMARY_LENGTH).replaceAll('\n', ' '));
  const sentence = /^.*?(?:[.!?](?= |$)|。)/.exec(text)?.[0] ?? '';
  return sentence.length <= SUMMARY_LENGTH ? sentence : '';
}
