import { fill } from '../../base/strings/fill.js';
import type { WriterStrings } from '../../base/strings/writer/en.js';
import { WRITER_STRINGS } from '../../base/strings/writer/writer-strings.js';
import type { CodeSymbol } from '../../code/graph.js';
import { splitSentences } from '../../code/prose/sentences.js';
import { isCallable, isDataModel, isErrorType, isType } from '../../code/symbol-kinds.js';
import { fileSubject, newStems, splitWords } from '../../code/words.js';
import type { LessonBrief } from '../evidence/lesson-brief.js';
import { bodyLines, byRank, isScript, ODDMENTS } from '../plan/group.js';
import type { Concept } from '../plan/plan-course.js';

const LONGEST_PHRASE = 68;
const SORT = '(?:class|module|object|function|struct|type|interface|method|file|package|trait|crate)';
const LINKING_VERB = '(?:is|are|represents?|implements?|provides?|defines?|contains|holds|encapsulates?)';
// Where a sentence can stop and still be a phrase: the first marks are the safest.
const BREAKS = [
  /[,;:(]| [-–—] | and (?=[a-z]+s )/g,
  / (?:that|which|who|where|when|if|so|because|but|while|whose) /g,
  / (?:and|by|with|using|used|based|via|from|for) /g,
];
const LOOSE_END =
  /\b(?:an?|the|is|are|be|to|of|it|this|that|and|or|can|will|not|how|for|in|with|all|one|both|\w+(?:ed|ble|ly))$/i;
const LOOSE_START =
  /^(?:that|which|from|for|to|of|in|you|we|it|this|these|if|when|used|an experimental|note|see|there)\b/i;

/** What a lesson is called for short: its lead's name, or the word that its authors use for it. `whole` names what a facet is part of. */
export function nameOf({ concept, guide }: LessonBrief, strings: WriterStrings, whole?: string): string {
  const { lead, facet, symbols } = concept;
  if (isScript(lead)) return lead.name;

  if (facet) {
    if (guide?.namesConcept && guide.section.heading.length <= 24) return plain(guide.section.heading);
    return fill(strings.facetName, { word: spelled(facet.word, concept), owner: whole ?? facet.of.name });
  }

  const subject = concept.folder ?? fileSubject(lead.path);
  if (/^(?:index|lib|main|mod|__init__)$/.test(subject) && !isType(lead))
    return lead.isPublic && isCallable(lead) ? lead.name : strings.entryName;
  const namesake = symbols.find(
    ({ name, exported, parent }) => exported && !parent && splitWords(name).join() === splitWords(subject).join(),
  );
  if (namesake && (!isType(lead) || namesake === lead) && !isPaired(concept)) return namesake.name;
  if (!namesake && !carriesConcept(concept, subject))
    return /[A-Z]/.test(subject) ? subject : spelled(subject.replace(/[-_]+/g, ' ').trim(), concept);

  const peer = isPaired(concept);
  return peer ? fill(strings.listEnd, { items: lead.name, last: peer.name }) : lead.name;
}

// `res`, one function among several, or a small type in a large file says less than the name of its file.
function carriesConcept({ lead, symbols, folder }: Concept, subject: string): boolean {
  if (splitWords(subject).length === 0) return true;
  if (isType(lead)) {
    const own = symbols.filter(({ parent }) => parent === lead.id);
    if (lead.kind === 'interface' || lead.kind === 'trait') return !folder || lead.rank >= 0.5;
    const isNamedAlike = newStems(subject, lead.name).length === 0;
    if (folder) return isNamedAlike && lead.name.length <= subject.length + 4;

    return isNamedAlike || bodyLines(own) >= bodyLines(symbols.filter(({ path }) => path === lead.path)) * 0.2;
  }

  const rival = symbols.find((other) => other !== lead && !other.parent && isCallable(other));
  return (
    isCallable(lead) &&
    !lead.parent &&
    lead.isPublic &&
    !ODDMENTS.test(lead.path) &&
    (rival?.rank ?? 0) < lead.rank * 0.6
  );
}

// A second type of equal standing, as a response is to a request.
function isPaired({ lead, symbols }: Concept): CodeSymbol | undefined {
  const peer = symbols.find(
    (other) => other !== lead && isType(other) && !isErrorType(other) && other.path === lead.path,
  );
  if (!peer || !isType(lead) || peer.parent !== lead.parent || !peer.isPublic) return undefined;
  return peer.rank > lead.rank * 0.78 && lead.name.length + peer.name.length <= 28 ? peer : undefined;
}

/** The rest of a title: the authors' own phrase for the idea, or else the operations that make it up. */
export function phraseOf(brief: LessonBrief, name: string, strings: WriterStrings, about?: string): string {
  const { concept, guide, summary, fileDescription, walks, parts, fields, tour } = brief;
  const { lead } = concept;

  const heading = guide?.namesConcept ? plain(guide.section.heading) : undefined;
  const ofLead = name.startsWith(lead.name) ? phraseFrom(summary?.text ?? tour?.header?.text, lead.name) : undefined;
  const ofFile = phraseFrom(fileDescription[0]?.text, fileSubject(lead.path));
  const isTelling = (text: string | undefined): boolean =>
    text !== undefined && text.length <= LONGEST_PHRASE && newStems(text, name).length >= 2;

  const phrase = concept.facet ? undefined : ([heading, ofLead, ofFile].find(isTelling) ?? phraseFrom(about, name));
  if (phrase) return strings === WRITER_STRINGS.en ? phrase : fill(strings.quote, { text: phrase });
  if (isScript(lead)) return walks.length > 0 ? strings.scriptTitle : strings.fileTitle;

  const isNameable = (symbol: CodeSymbol): boolean =>
    symbol.kind !== 'constructor' && symbol.name !== name && !isScript(symbol) && !/^__/.test(symbol.name);
  const nameable = (items: { symbol: CodeSymbol }[]): CodeSymbol[] =>
    items
      .map(({ symbol }) => symbol)
      .filter(isNameable)
      .sort(byRank);
  const isOperation = isDataModel(lead) ? isType : isCallable;
  const operations = nameable([{ symbol: lead }, ...walks, ...parts]).filter(isOperation);
  const isOffered = ({ exported, name }: CodeSymbol): boolean => exported && !name.startsWith('_');
  const publicFirst = [...operations.filter(isOffered), ...operations, ...nameable(fields), ...nameable(parts)];

  const names = [...new Set(publicFirst.map((symbol) => symbol.name.replace(/^\[(\w+)\]$/, '$1')))].slice(0, 3);
  while (names.length > 1 && name.length + names.join().length > 60) names.pop();
  const last = names.pop();
  if (!last) return strings.fileTitle;
  return names.length > 0 ? fill(strings.listEnd, { items: names.join(strings.listGap), last }) : last;
}

/** Shortens the first sentence of a description to a phrase, where that can be done without breaking it. */
function phraseFrom(description: string | undefined, name: string): string | undefined {
  if (!description) return undefined;
  const sentence = plain(splitSentences(description)[0] ?? '').replace(/[.。]$/, '');
  const subject = `(?:(?:the|an?|this) )?(?:${name.replace(/\W/g, '.')}(?: ${SORT})?|(?:\\w+ )?${SORT}|${splitWords(name).join(' ')})`;
  let phrase = sentence.replace(
    new RegExp(`^(?:(?:${subject}|this) (?=${LINKING_VERB} |\\w+s (?:an?|the) ))?(?:${LINKING_VERB} (?:just )?)?`, 'i'),
    '',
  );

  for (const pattern of BREAKS) {
    if (phrase.length <= LONGEST_PHRASE - 20 && !phrase.includes('(')) break;
    if (phrase.length <= LONGEST_PHRASE && pattern !== BREAKS[0] && !phrase.includes('(')) break;
    const cuts = [...phrase.matchAll(pattern)].map((match) => phrase.slice(0, match.index).trim());
    phrase =
      cuts.findLast(
        (cut) =>
          cut.length <= LONGEST_PHRASE &&
          cut.split(' ').length >= (pattern === BREAKS[0] ? 3 : 4) &&
          !cut.includes('(') &&
          !LOOSE_END.test(cut),
      ) ?? phrase;
  }

  if (
    phrase === '' ||
    phrase.length > LONGEST_PHRASE ||
    LOOSE_START.test(phrase) ||
    /[(){}<>=#@;]|https?:|, \S+$/.test(phrase) ||
    phrase.toLowerCase().startsWith(`${name.toLowerCase()} the `)
  )
    return undefined;
  // A capital that only opened the sentence goes. One that the description also uses mid-sentence is a name's.
  const [first = ''] = phrase.split(' ');
  const isName =
    !/^\p{Lu}\p{Ll}*$/u.test(first) ||
    (first.length > 2 &&
      !/(?:s|ed|ing)$/.test(first) &&
      /^\p{Lu}/u.test(phrase.slice(first.length + 1)) &&
      description?.lastIndexOf(first) !== description?.indexOf(first));
  return isName ? phrase : first.toLowerCase() + phrase.slice(first.length);
}

// "json" is "JSON" if that is how the concept's own comments write it.
function spelled(words: string, { symbols }: Concept): string {
  const written = symbols.slice(0, 20).flatMap(({ doc }) => doc?.text.match(/\b[A-Za-z]+\b/g) ?? []);
  const isAcronym = (word: string): boolean =>
    written.filter((other) => other === word.toUpperCase()).length * 2 >
      written.filter((other) => other === word).length || /^(?:api|cli|url|http|json|xml|sql|ui|db|io)$/.test(word);
  const text = words
    .split(' ')
    .map((word) => (isAcronym(word) ? word.toUpperCase() : word))
    .join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function plain(text: string): string {
  return text.replaceAll('`', '');
}
