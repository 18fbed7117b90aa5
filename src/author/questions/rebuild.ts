import type { CodeSymbol, Control, LineRange } from '../../code/graph.js';
import { isCallable, lineCount, spans } from '../../code/symbol-kinds.js';
import type { LessonBrief } from '../evidence/lesson-brief.js';
import { windowAround } from '../evidence/passages.js';
import { countName, isShowable, textOf } from '../evidence/showable.js';
import type { Walk } from '../evidence/walks.js';
import { quotedSummary } from '../pages/describe.js';
import { foreignCode } from '../pages/markup.js';
import type { Pen } from '../pages/pen.js';
import {
  type Candidate,
  chooseWrong,
  claim,
  echo,
  fairness,
  gapFence,
  lineAt,
  mentions,
  weightOf,
} from './candidate.js';
import { callsShown } from './trace.js';

export function rebuildQuestions(pen: Pen, brief: LessonBrief, shown: CodeSymbol[]): Candidate[] {
  return brief.walks.flatMap((walk) => [...gapQuestions(pen, walk, shown), ...lineQuestions(pen, walk)]);
}

function gapQuestions(pen: Pen, walk: Walk, shown: CodeSymbol[]): Candidate[] {
  const { symbol } = walk;

  return callsShown(pen, walk).flatMap(({ call, callee }): Candidate[] => {
    const range = windowAround(pen.index, symbol, call.line);
    const line = lineAt(call.path, call.line);
    if (
      !isShowable(pen.index, range) ||
      countName(textOf(pen.index, range), callee.name) !== 1 ||
      callee.name === symbol.name
    )
      return [];

    const code = gapFence(pen, range, line, callee.name);
    const lineText = textOf(pen.index, line).replace(callee.name, '');
    const pool = shown.filter(
      (other) =>
        other !== symbol && isCallable(other) && other.kind !== 'constructor' && !mentions(pen, range, other.name),
    );
    const appeal = (other: CodeSymbol): number =>
      (other.parent === callee.parent ? 1 : 0) + echo(lineText, other.name) / 2;

    const right = foreignCode(callee.name);
    const others = chooseWrong(right, pool, ({ name }) => foreignCode(name), appeal);
    if (!code || others.length < 2) return [];

    // Where the code around the gap points at one option, the learner has to produce the name instead.
    const rivals = others.map(({ name }) => foreignCode(name));
    const isTyped =
      Math.min(fairness(code, right, rivals), fairness(lineText, right, rivals)) < 0.8 && /^\w+$/.test(callee.name);
    const wrong = isTyped ? [] : rivals;
    const summary = quotedSummary(pen, callee);
    const isOnFlow = pen.plan.mainFlow?.spine.some((node) => node.symbol === symbol) ?? false;
    return [
      {
        topic: 'rebuild',
        kind: 'gap',
        about: `gap ${symbol.qualifiedName} ${callee.qualifiedName}`,
        focus: `gap ${symbol.id}`,
        stem: pen.say(isTyped ? 'askGapTyped' : 'askGap', { name: pen.name(symbol) }),
        code,
        right: [isTyped ? callee.name : right],
        wrong,
        explanation: pen.sentences(
          pen.say('whyGap', { citation: pen.cite(line), callee: pen.name(callee) }),
          summary && pen.say('noteCallee', { summary }),
        ),
        claims: [claim('has', line, callee.name), claim('lacks', range, ...others.map(({ name }) => name))],
        merit: (isOnFlow ? 0.8 : 0.6) * weightOf(callee) * (isTyped ? 0.85 : fairness(lineText, right, wrong)),
      },
    ];
  });
}

function lineQuestions(pen: Pen, { symbol, passages }: Walk): Candidate[] {
  const controls = pen.index.controlsWithin(symbol);
  const codeAt = (control: LineRange): string =>
    textOf(pen.index, lineAt(symbol.path, control.start)).replace(/\s+(?:#|\/\/) .*$/, '');
  const statements = controls.filter(
    (control) =>
      ['assign', 'return'].includes(control.kind) &&
      lineCount(control) === 1 &&
      codeAt(control).trim().length <= 100 &&
      controls.filter(({ start }) => start === control.start).length === 1 &&
      passages.some((passage) => spans(passage, control.start)),
  );

  // The order is forced only if a name has no value before the line that sets it.
  const isFirstValue = ({ start, text }: Control): boolean =>
    text !== undefined &&
    !mentions(pen, { path: symbol.path, start: symbol.start, end: start - 1 }, text) &&
    countName(codeAt({ start, end: start }), text) === 1;
  const blockOf = (control: Control): Control | undefined =>
    controls.findLast((other) => other !== control && spans(other, control.start));
  const feeds = (a: Control, b: Control): boolean =>
    a.kind === 'assign' &&
    b.start > a.start &&
    b.start - a.start <= 8 &&
    blockOf(a) === blockOf(b) &&
    isFirstValue(a) &&
    countName(codeAt(b).replace(/(["'`]).*?\1|\.\w+/g, ''), a.text ?? '') > 0;

  const chainFrom = (first: Control): Control[] => {
    const next = statements.find((other) => feeds(first, other));
    return next ? [first, ...chainFrom(next)] : [first];
  };
  const chain =
    statements
      .map(chainFrom)
      .sort((a, b) => b.length - a.length)[0]
      ?.slice(0, 5) ?? [];
  if (chain.length < 3) return [];

  const lines = chain.map((control) => codeAt(control).trim());
  const range = { path: symbol.path, start: chain[0]?.start ?? symbol.start, end: chain.at(-1)?.end ?? symbol.end };
  const variables = chain.slice(0, -1).map(({ text }) => foreignCode(text ?? ''));
  return [
    {
      topic: 'rebuild',
      kind: 'lines',
      about: `lines ${symbol.qualifiedName} ${chain[0]?.text}`,
      focus: `lines ${symbol.id}`,
      stem: pen.say('askLines', { name: pen.name(symbol) }),
      right: lines.map(foreignCode),
      wrong: [],
      explanation: pen.say('whyLines', { variables: variables.join(' → '), citation: pen.cite(range) }),
      claims: [claim('sequence', range, ...lines)],
      merit: (0.4 + chain.length / 20) * weightOf(symbol),
    },
  ];
}
