import type { VNode } from 'preact';
import { fill } from '../../../base/strings/fill.js';
import { countRight, type Progress } from '../../../learner/progress.js';
import type { PageData, QuestionView, QuizData } from '../../shared/page-data.js';
import { stepAfter } from '../../shared/progress-views.js';
import { Prose } from '../../shared/prose.js';
import { KeyButton, useKeys, useStageFocus } from '../practice-keys.js';

interface SummaryProps {
  data: PageData;
  quiz: QuizData;
  progress: Progress;
  onAsk: (questions: QuestionView[]) => void;
}

export function Summary({ data, quiz, progress, onAsk }: SummaryProps): VNode {
  const { labels } = data;
  const scored = quiz.questions.filter(({ answer }) => answer.type !== 'missing');
  const missed = scored.filter(({ id }) => countRight([id], progress) === 0);
  const right = scored.length - missed.length;

  const next = stepAfter(data);
  const onward = next?.href ?? `${data.root}index.html`;
  const focus = useStageFocus<HTMLDivElement>(undefined);
  useKeys({ enter: () => (missed.length > 0 ? onAsk(missed) : location.assign(onward)) });

  return (
    <div ref={focus} tabIndex={-1}>
      <div class="summary">
        <h2>{scored.length > 0 ? fill(labels.score, { right, total: scored.length }) : labels.finished}</h2>
        <div class="marks" aria-hidden="true">
          {scored.map((question) => (
            <span key={question.id} class={missed.includes(question) ? 'wrong' : 'right'} />
          ))}
        </div>
        {next && missed.length === 0 && <p>{`${labels.upNext}: ${next.title}`}</p>}
        <div class="actions">
          {missed.length > 0 && (
            <KeyButton look="primary" hotkey={labels.enterKey} onClick={() => onAsk(missed)}>
              {labels.retryMisses}
            </KeyButton>
          )}
          <a class={missed.length > 0 ? 'button' : 'button primary'} href={onward}>
            {next ? labels.resume : labels.backHome}
            {missed.length === 0 && <kbd>{labels.enterKey}</kbd>}
          </a>
          <KeyButton look="quiet" onClick={() => onAsk(quiz.questions)}>
            {labels.startAgain}
          </KeyButton>
        </div>
      </div>
      {missed.length > 0 && (
        <div class="missed">
          <h2 class="list-heading">{labels.toRevisit}</h2>
          <ul>
            {missed.map(({ id, prompt }) => (
              <li key={id}>
                <Prose html={prompt} />
              </li>
            ))}
          </ul>
          {quiz.lesson && <a href={quiz.lesson}>{labels.rereadLesson}</a>}
        </div>
      )}
    </div>
  );
}
