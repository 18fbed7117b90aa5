import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { fill } from '../../../base/strings/fill.js';
import type { Progress } from '../../../learner/progress.js';
import type { PageData, QuestionView, QuizData } from '../../shared/page-data.js';
import type { StudyLog } from '../study-log.js';
import { QuestionCard } from './question-card.js';
import { Summary } from './summary.js';

interface Run {
  /** Counts runs, so that a question asked again starts afresh. */
  number: number;
  questions: QuestionView[];
  at: number;
}

/** Asks one question at a time, then sums up. */
export function Quiz({ data, quiz, log }: { data: PageData; quiz: QuizData; log: StudyLog }): VNode {
  const [run, setRun] = useState<Run>(() => ({
    number: 0,
    questions: quiz.questions,
    at: resumeAt(quiz.questions, log.progress),
  }));
  const question = run.questions[run.at];

  if (!question) {
    const ask = (questions: QuestionView[]) => setRun({ number: run.number + 1, questions, at: 0 });
    return <Summary data={data} quiz={quiz} progress={log.progress} onAsk={ask} />;
  }

  const place = fill(data.labels.questionOf, { number: run.at + 1, total: run.questions.length });

  return (
    <>
      <div class="meter">
        <progress max={run.questions.length} value={run.at} aria-label={place} />
        <span aria-hidden="true">{place}</span>
      </div>
      <QuestionCard
        key={`${run.number} ${run.at}`}
        question={question}
        labels={data.labels}
        log={log}
        onNext={() => setRun({ ...run, at: run.at + 1 })}
      />
    </>
  );
}

/** A quiz left half done goes on from its first open question. Any other starts at the top. */
function resumeAt(questions: QuestionView[], { answers }: Progress): number {
  const firstOpen = questions.findIndex(({ id, answer }) => answer.type !== 'missing' && !answers.has(id));
  const isStarted = questions.slice(0, Math.max(firstOpen, 0)).some(({ id }) => answers.has(id));
  return isStarted ? firstOpen : 0;
}
