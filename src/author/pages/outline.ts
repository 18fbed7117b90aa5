import { fill } from '../../base/strings/fill.js';
import type { WriterStrings } from '../../base/strings/writer/en.js';
import { splitSentences } from '../../code/prose/sentences.js';
import { isCallable, isErrorType, isType } from '../../code/symbol-kinds.js';
import { fileSubject, splitWords, topicStems } from '../../code/words.js';
import { LAYOUT } from '../../course/layout.js';
import type { LessonBrief } from '../evidence/lesson-brief.js';
import { isScript } from '../plan/group.js';
import type { Concept } from '../plan/plan-course.js';

/** How a lesson is named and where it lies. */
export interface OutlineEntry {
  brief: LessonBrief;
  /** The short name, for diagrams and links. */
  name: string;
  title: string;
  file: string;
  quizFile: string;
}

export type Outline = Map<Concept, OutlineEntry>;

const LONGEST_PHRASE = 64;
const OPENING =
  /^(?:(?:this|the|an?) (?:\w+ )?(?:class|module|object|function|struct|type|interface|method|file|package) )?(?:is |are |represents |implements |provides |defines |contains |holds )?/i;
const BREAKS = [
  /[,;:(]| [-–—] /,
  / (?:that|which|who|where|when|if|so|because|but|while|whose) /,
  / (?:and|or|by|with|using|used|based|as|via|from|for|to|in|on|at) /g,
];
const LOOSE_END =
  /\b(?:an?|the|is|are|be|to|of|it|this|that|and|or|can|will|used?|not|how|for|in|with|all|one|\w+ed)$/i;

export function createOutline(briefs: LessonBrief[], strings: WriterStrings): Outline {
  const names = briefs.map(nameOf);

  return new Map(
    briefs.map((brief, position) => {
      const { concept } = brief;
      const own = nameOf(brief);
      const isRepeated = names.filter((name) => name === own).length > 1;
      const name = isRepeated ? `${own} (${concept.lead.path.split('/').slice(-2).join('/')})` : own;
      const stem = `${String(position + 1).padStart(2, '0')}-${concept.id}`;
      const title = fill(strings.labelled, { label: name, text: phraseOf(brief, name, strings) });
      return [
        concept,
        { brief, name, title, file: `${LAYOUT.lessons}/${stem}.md`, quizFile: `${LAYOUT.quizzes}/${stem}-quiz.md` },
      ];
    }),
  );
}

function nameOf({ concept, guide }: LessonBrief): string {
  const { lead, facet, symbols } = concept;
  if (isScript(lead)) return lead.name;
  if (facet)
    return guide?.namesConcept && guide.section.heading.length <= 24 ? plain(guide.section.heading) : lead.name;

  const subject = splitWords(fileSubject(lead.path)).join(' ');
  const isNamedForFile = topicStems(lead.name).join() === topicStems(subject).join();
  const hasPeers = symbols.some(
    (other) => other !== lead && !other.parent && isCallable(other) && other.rank > lead.rank * 0.6,
  );
  // `res` and one function among several say less than the name of their file.
  const standsForFile = !isType(lead) && !isNamedForFile && (hasPeers || !isCallable(lead));
  if (standsForFile && topicStems(subject).length > 0) return subject.charAt(0).toUpperCase() + subject.slice(1);

  const peer = symbols.find(
    (other) => other !== lead && isType(other) && !isErrorType(other) && other.path === lead.path,
  );
  const isPair = peer && isType(lead) && peer.rank > lead.rank * 0.85 && !peer.name.includes(lead.name) && !peer.parent;
  return isPair ? `${lead.name} & ${peer.name}` : lead.name;
}

function phraseOf(brief: LessonBrief, name: string, strings: WriterStrings): string {
  const { concept, guide, summary, fileDescription, walks, parts } = brief;
  const { lead, facet } = concept;
  const known = topicStems(name);
  const addsSomething = (text: string | undefined): boolean =>
    topicStems(text ?? '').some((stem) => !known.includes(stem));

  const heading =
    guide?.namesConcept && splitWords(guide.section.heading).length >= 2 ? plain(guide.section.heading) : undefined;
  const ofLead = summary && phraseFrom(summary.text, lead.name);
  const ofFile = fileDescription[0] && phraseFrom(fileDescription[0].text, fileSubject(lead.path));
  const candidates = name.startsWith(lead.name) ? [heading, ofLead, ofFile] : [heading, ofFile];

  const phrase = facet
    ? undefined
    : candidates.find((text) => addsSomething(text) && (text?.length ?? 0) <= LONGEST_PHRASE);
  if (phrase) return phrase;
  if (facet) return fill(strings.facetTitle, { word: facet.word, owner: facet.of.name });
  if (isScript(lead)) return walks.length > 0 ? strings.scriptTitle : strings.fileTitle;

  const shown = [...walks, ...parts]
    .map(({ symbol }) => symbol)
    .filter((symbol) => symbol.kind !== 'constructor' && symbol.name !== name);
  const [first, second] = new Set(shown.map((symbol) => symbol.name));
  if (!first) return strings.fileTitle;
  return fill(strings.workTitle, { names: second ? fill(strings.listEnd, { items: first, last: second }) : first });
}

/** Shortens the first sentence of a description to a phrase that can stand in a title. */
function phraseFrom(description: string, name: string): string | undefined {
  const sentence = plain(splitSentences(description)[0] ?? '').replace(/[.。]$/, '');
  const words = sentence.split(' ');
  const namePosition = words.slice(0, 2).findIndex((word) => word.toLowerCase() === name.toLowerCase());
  const isAboutName = namePosition >= 0 && /^(?:is|are|object|class|[a-z]+s)$/.test(words[namePosition + 1] ?? '');

  let phrase = (isAboutName ? words.slice(namePosition + 1).join(' ') : sentence)
    .replace(/^(?:object|class) /, '')
    .replace(OPENING, '');
  phrase = phrase.replace(/^just /, '');

  for (const pattern of BREAKS) {
    if (phrase.length <= LONGEST_PHRASE && !phrase.includes('(')) break;
    const cuts = [...phrase.matchAll(new RegExp(pattern, 'g'))].map((match) => phrase.slice(0, match.index).trim());
    phrase =
      cuts.findLast(
        (cut) =>
          cut.length <= LONGEST_PHRASE && cut.split(' ').length >= 3 && !cut.includes('(') && !LOOSE_END.test(cut),
      ) ?? phrase;
  }

  if (phrase.length > LONGEST_PHRASE || splitWords(phrase).length < 2) return undefined;
  return /^\p{Lu}(?:\p{Ll}+)?(?: |$)/u.test(phrase) ? phrase.charAt(0).toLowerCase() + phrase.slice(1) : phrase;
}

function plain(text: string): string {
  return text.replaceAll('`', '');
}
