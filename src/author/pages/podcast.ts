import { COURSE_LABELS } from '../../base/strings/course-labels.js';
import type { CodeSymbol } from '../../code/graph.js';
import { splitWords } from '../../code/words.js';
import type { CourseBrief } from '../evidence/course-brief.js';
import { summaryOf } from '../evidence/quotes.js';
import { testTitle } from '../evidence/usage.js';
import { workingCallees } from './describe.js';
import { blocks, bullets, escapeText, section } from './markup.js';
import type { OutlineEntry } from './outline.js';
import type { Pen, Phrase } from './pen.js';
import { spokenName, spokenProse } from './spoken.js';

/** Host A's question and host B's answer. */
type Exchange = [question: string, answer: string];

const MOST_WORDS = 1250;
const MOST_TOPICS = 9;

export function writePodcast(pen: Pen, brief: CourseBrief): string {
  const labels = COURSE_LABELS[pen.language];
  const entries = [...pen.outline.values()].slice(0, MOST_TOPICS);
  const [first] = entries;
  const opening = [...introduction(pen, brief, entries), ...mainFlow(pen)];

  // Every idea gets its turn. What room is left goes to details, the earlier ideas first.
  const topics = entries.map((entry, position) => topic(pen, entry, entries[position - 1], position));
  const told = topics.map((exchanges) => exchanges.slice(0, 1));
  for (let depth = 1; depth < 5; depth++) {
    for (const [position, exchanges] of topics.entries()) {
      if (wordsIn([...opening, ...told.flat()]) < MOST_WORDS)
        told[position]?.push(...exchanges.slice(depth, depth + 1));
    }
  }

  const start = first?.brief.walks[0]?.symbol ?? first?.brief.concept.lead;
  const ending: Exchange = [
    pen.say('talkAskEnd'),
    pen.sentences(start && pen.say('talkEnd', { name: said(start) }), pen.say('talkBye')),
  ];
  const turns = [...opening, ...told.flat(), ...recall(pen, entries), ending].flatMap(([a, b]) => [
    `**Host A:** ${a}`,
    `**Host B:** ${b}`,
  ]);

  return blocks(
    `# ${escapeText(podcastTitle(pen))}`,
    section(labels.productionNotes, bullets([pen.say('podcastHosts'), pen.say('podcastQuotes')])),
    section(labels.script, ...turns),
  );
}

export function podcastTitle(pen: Pen): string {
  return pen.say('podcastTitle', { name: pen.index.facts.source.name });
}

function introduction(pen: Pen, { about }: CourseBrief, entries: OutlineEntry[]): Exchange[] {
  const { source, stack } = pen.index.facts;
  const text = aloud(pen, about.map((quote) => quote.text).join(' '), 360);
  const answer = pen.sentences(
    text && pen.say('talkAbout', { text }),
    about.length === 0 && pen.say('talkAboutNone'),
    stack.language !== null && pen.say('talkLanguage', { language: escapeText(stack.language) }),
  );

  return [
    [pen.say('talkOpen', { name: escapeText(spokenName(source.name)) }), answer || pen.say('talkAboutNone')],
    [pen.say('talkAskMap'), pen.say('talkMap', { names: pen.list(entries.map(topicName)) })],
  ];
}

function mainFlow(pen: Pen): Exchange[] {
  const chain = pen.plan.mainFlow?.spine.map(({ symbol }) => symbol) ?? [];
  const [first, last] = [chain[0], chain.at(-1)];
  if (!first || !last || chain.length < 3) return [];

  const steps = chain.flatMap((symbol, position) => {
    const phrase = position === 0 ? 'talkFlowStart' : pick(position - 1, 'talkFlowNext', 'talkFlowThen');
    return [pen.say(phrase, { name: said(symbol) }), position % 2 === 0 && saidSummary(pen, symbol, 110)];
  });
  return [
    [pen.say('talkAskFlow'), pen.sentences(...steps)],
    [pen.say('talkFlowRecap', { first: said(first), last: said(last) }), pen.say('talkFlowAgree')],
  ];
}

function topic(pen: Pen, entry: OutlineEntry, previous: OutlineEntry | undefined, position: number): Exchange[] {
  const { guide, description, parts, walks, failures, promises, connections, summary, fileDescription, tour } =
    entry.brief;
  const name = topicName(entry);
  const isLinked = position % 2 === 1 && connections.usedBy.some(({ concept }) => concept === previous?.brief.concept);

  let question = pen.say(
    position === 0 ? 'talkAskFirst' : pick(position, 'talkAskNext1', 'talkAskNext2', 'talkAskNext3'),
    { name },
  );
  if (isLinked && previous) question = pen.say('talkAskLinked', { name, previous: topicName(previous) });

  const sources = [guide?.quotes[0], summary && description[0], fileDescription[0], tour?.header];
  const text = sources.map((quote) => quote && aloud(pen, quote.text, 240)).find(Boolean);
  const offered = [...new Set([...parts, ...walks].map(({ symbol }) => said(symbol)))].slice(0, 3);
  const purpose = text
    ? pen.say(pick(position, 'talkSummary1', 'talkSummary2', 'talkSummary3'), { text })
    : offered.length > 0 && pen.say('talkParts', { names: pen.list(offered) });

  const main = walks.find(({ symbol }) => symbol.kind !== 'constructor')?.symbol;
  const callees = main ? [...new Set(workingCallees(pen, main).map(said))].slice(0, 3) : [];
  const how =
    main &&
    pen.sentences(
      pen.say('talkHow', { name: said(main) }),
      main !== entry.brief.concept.lead && saidSummary(pen, main, 160),
      callees.length > 1 && pen.say('talkHowCalls', { names: pen.list(callees) }),
    );

  const trap = failures.flatMap(({ guard, owner }) => {
    const message = aloud(pen, guard.message ?? '', 100);
    return message ? pen.say('talkTrap', { text: message, name: said(owner) }) : [];
  })[0];
  const reason = walks
    .map(({ history }) => history && aloud(pen, history.commit.subject.replace(/\s*\(#\d+\)/g, ''), 120))
    .find(Boolean);
  const promise = promises.map((test) => aloud(pen, testTitle(test), 100)).find(Boolean);

  const details: [string, string | undefined | false][] = [
    [pen.say(pick(position, 'talkAskTrap1', 'talkAskTrap2')), trap],
    position % 2 === 0
      ? [pen.say('talkAskPromise'), promise && pen.say('talkPromise', { text: promise })]
      : [pen.say('talkAskWhy'), reason && pen.say('talkWhy', { text: reason })],
  ];
  const exchanges: typeof details = [
    [question, purpose],
    [pen.say(pick(position, 'talkAskHow1', 'talkAskHow2', 'talkAskHow3')), how],
    ...details,
  ];
  return purpose ? exchanges.flatMap(([ask, answer]): Exchange[] => (answer ? [[ask, answer]] : [])) : [];
}

// Recalling something once fixes it better than hearing it twice.
function recall(pen: Pen, entries: OutlineEntry[]): Exchange[] {
  for (const entry of entries.slice(1)) {
    const text = saidSummary(pen, entry.brief.concept.lead, 140);
    const givesItAway = splitWords(entry.name).some((word) => text?.toLowerCase().includes(word));
    if (text && !givesItAway)
      return [[pen.say('talkAskRecall', { text }), pen.say('talkRecall', { name: topicName(entry) })]];
  }
  return [];
}

function topicName({ name }: OutlineEntry): string {
  return escapeText(
    name
      .replace(/ \(.*\)$/, '')
      .split(' & ')
      .map(spokenName)
      .join(', '),
  );
}

function said(symbol: CodeSymbol): string {
  return escapeText(spokenName(symbol.name));
}

function saidSummary(pen: Pen, symbol: CodeSymbol, characters: number): string | undefined {
  return aloud(pen, summaryOf(pen.index, symbol)?.text ?? '', characters);
}

function aloud(pen: Pen, text: string, characters: number): string | undefined {
  const spoken = spokenProse(text, characters);
  return spoken && pen.closingQuote(spoken);
}

function pick(position: number, first: Phrase, ...others: Phrase[]): Phrase {
  return [first, ...others][position % (others.length + 1)] ?? first;
}

// Japanese has no spaces, so length in characters stands in for words.
function wordsIn(exchanges: Exchange[]): number {
  return exchanges.flat().join(' ').length / 5.8;
}
