import type { CodeSymbol } from '../../code/graph.js';
import { splitWords } from '../../code/words.js';
import type { LessonBrief } from '../evidence/lesson-brief.js';
import { testTitle } from '../evidence/usage.js';
import { stepsOf } from '../evidence/walks.js';
import { byRank, isScript } from '../plan/group.js';
import { inlineCode, quotedSummary, workingCallees } from './describe.js';
import { writeConnections, writeExtension, writeFailures } from './lesson-context.js';
import { writeParts, writePurpose } from './lesson-purpose.js';
import { quotedTitle, writeUsage } from './lesson-usage.js';
import { writeWalks } from './lesson-walks.js';
import { blocks, numbered, section } from './markup.js';
import type { Pen } from './pen.js';
import { writeTask } from './task-steps.js';

export function writeLesson(pen: Pen, brief: LessonBrief, quizFile: string | undefined): string {
  return blocks(
    section('Pretest', pen.say('pretestLead'), numbered(pretestQuestions(pen, brief)), '---'),
    writePurpose(pen, brief),
    writeUsage(pen, brief),
    writeParts(pen, brief),
    writeWalks(pen, brief),
    writeFailures(pen, brief),
    writeConnections(pen, brief),
    writeExtension(pen, brief),
    section(pen.say('taskHeading'), brief.task && writeTask(pen, brief.task)),
    quizFile && pen.say('toQuiz', { link: pen.href(quizFile) }),
  );
}

// Open questions that can be guessed at before the lesson, and that the lesson then answers.
function pretestQuestions(pen: Pen, brief: LessonBrief): string[] {
  const questions = [designQuestion(pen, brief), edgeQuestion(pen, brief), testQuestion(pen, brief)].filter(
    (text) => text !== undefined,
  );
  return questions.length > 0
    ? questions.slice(0, 2)
    : [pen.say('pretestName', { name: pen.name(brief.concept.lead) })];
}

function designQuestion(pen: Pen, { walks }: LessonBrief): string | undefined {
  const substantial = walks.filter(
    (walk) => walk.symbol.kind !== 'constructor' && !isScript(walk.symbol) && stepsOf(walk).length >= 2,
  );

  for (const { symbol } of substantial) {
    const summary = quotedSummary(pen, symbol);
    if (summary) return pen.say('pretestDesign', { name: pen.name(symbol), summary });
  }

  const straightCallees = (symbol: CodeSymbol): CodeSymbol[] =>
    workingCallees(pen, symbol).filter(({ id }) =>
      pen.index.callsWithin(symbol).some(({ to, conditional }) => to === id && !conditional),
    );
  const busy = substantial.find(({ symbol }) => straightCallees(symbol).length >= 3)?.symbol;
  return (
    busy &&
    pen.say('pretestSteps', {
      name: pen.name(busy),
      callees: pen.shortNames(straightCallees(busy).sort(byRank).slice(0, 3)),
    })
  );
}

function edgeQuestion(pen: Pen, { walks, failures }: LessonBrief): string | undefined {
  // Before the lesson, only a condition on the function's own inputs can be understood.
  const isReadable = (text: string | undefined, names: string[]): boolean =>
    text !== undefined &&
    text.length <= 50 &&
    text.split(/\W+/).some((word) => word.length > 2 && names.includes(word));

  for (const { guard, owner } of failures) {
    const { condition } = guard;
    const inputs = (owner.parameters ?? []).map(({ name }) => name);
    if (condition?.kind !== 'if' || condition.negated || !isReadable(condition.text, inputs)) continue;
    return pen.say('pretestGuard', { name: pen.name(owner), condition: inlineCode(condition.text) ?? '' });
  }

  for (const { symbol, passages } of walks) {
    const inputs = (symbol.parameters ?? []).map(({ name }) => name);
    const branches = passages.flatMap(({ steps }) => steps).flatMap(({ context }) => context[0] ?? []);
    const branch = branches.find(({ kind, text, negated }) => kind === 'if' && !negated && isReadable(text, inputs));
    if (branch) return pen.say('pretestBranch', { name: pen.name(symbol), condition: inlineCode(branch.text) ?? '' });
  }
  return undefined;
}

function testQuestion(pen: Pen, { tests }: LessonBrief): string | undefined {
  const test = tests.find((candidate) => splitWords(testTitle(candidate)).length >= 3);
  return test && pen.say('pretestTest', { title: quotedTitle(pen, test) });
}
