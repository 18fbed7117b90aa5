import { languageName } from '../../code/source/languages.js';
import type { LessonBrief } from '../evidence/lesson-brief.js';
import type { Walk } from '../evidence/walks.js';
import { isScript } from '../plan/group.js';
import { parametersOf, quotedSummary, resultOf } from './describe.js';
import { blocks, codeSpan, escapeText, numbered, section } from './markup.js';
import { narrate, type Telling } from './narrate.js';
import type { Pen } from './pen.js';

export function writeWalks(pen: Pen, brief: LessonBrief): string {
  const walked = brief.walks.map((walk) => walk.symbol);
  const telling: Telling = { pen, concept: brief.concept, ahead: walked, explained: new Set(), linked: new Set() };

  const sections = brief.walks.map((walk, position) => {
    telling.ahead = walked.slice(position + 1);
    telling.explained.add(walk.symbol);

    const heading = pen.say(isScript(walk.symbol) ? 'scriptHeading' : 'walkHeading', { name: pen.name(walk.symbol) });
    return section(
      heading,
      introduce(pen, brief, walk, position),
      writePassages(telling, walk),
      writeHistory(pen, walk),
    );
  });
  return blocks(...sections, writeTour(pen, brief));
}

function introduce(pen: Pen, brief: LessonBrief, walk: Walk, position: number): string {
  const { symbol, passages, isPartial } = walk;
  const name = pen.name(symbol);
  const caller = brief.walks
    .slice(0, position)
    .findLast((earlier) => pen.index.callees(earlier.symbol).includes(symbol));
  const summary = symbol === brief.concept.lead ? undefined : quotedSummary(pen, symbol);

  // The signature is worth saying only where the excerpt starts below it.
  const hidesHead = !isScript(symbol) && (passages[0]?.start ?? 0) > symbol.start;
  const parameters = hidesHead ? parametersOf(pen, symbol) : undefined;
  const type = resultOf(symbol);
  const callers = caller || summary ? [] : pen.index.callers(symbol);

  return pen.sentences(
    caller && pen.say('walkFromPrevious', { caller: pen.name(caller.symbol) }),
    summary && pen.say('walkSummary', { summary }),
    callers.length > 0 && pen.say('callersOf', { name, callers: pen.names(callers, 3) }),
    parameters && pen.say(type ? 'walkInputsResult' : 'walkInputs', { name, parameters, type: type ?? '' }),
    isPartial && pen.say('walkPartial', { citation: pen.cite(symbol) }),
    hidesHead && !isPartial && pen.say('walkBodyOnly'),
  );
}

function writePassages(telling: Telling, { symbol, passages }: Walk): string {
  const { pen } = telling;

  const parts = passages.flatMap((passage, position) => {
    const previous = passages[position - 1];
    const steps = passage.steps.map((step, at) => narrate(telling, symbol, step, passage.steps[at - 1]));
    const bridge =
      previous && !previous.steps.length && pen.say(passage.start - previous.end <= 3 ? 'walkContinues' : 'walkSkips');
    return [bridge, pen.excerpt(passage), steps.length === 1 ? steps[0] : numbered(steps)];
  });
  return blocks(...parts);
}

function writeHistory(pen: Pen, { history }: Walk): string | undefined {
  if (!history) return undefined;
  const { line, commit } = history;
  return pen.say('history', {
    line,
    hash: codeSpan(commit.hash.slice(0, 7)),
    subject: pen.closingQuote(commit.subject),
  });
}

function writeTour(pen: Pen, { concept, tour }: LessonBrief): string | undefined {
  if (!tour) return undefined;
  const { path } = concept.lead;
  const language = escapeText(languageName(pen.languageOf(path)));

  const stops = tour.stops.flatMap((stop) => [
    stop.comment ? pen.say('tourStop', { comment: pen.closingQuote(stop.comment) }) : pen.say('tourPlain'),
    pen.excerpt(stop),
  ]);
  const citations = pen.list(tour.mentions.map((mention) => pen.cite(mention)));

  return section(
    pen.say('tourHeading'),
    !pen.index.facts.details.has(path) && pen.say('tourUnparsed', { language }),
    ...stops,
    citations && pen.say('tourMentions', { citations }),
  );
}
