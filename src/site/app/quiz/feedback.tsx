import type { VNode } from 'preact';
import type { AppLabels } from '../../../base/strings/site/site-labels.js';
import { Icon } from '../../shared/icon.js';
import type { QuestionView } from '../../shared/page-data.js';
import { Prose } from '../../shared/prose.js';
import { RightAnswer } from '../../shared/right-answer.js';
import { KeyButton, useKeys, useStageFocus } from '../practice-keys.js';

/** With `compare`, the learner is the judge. */
export type Verdict = 'right' | 'wrong' | 'compare' | 'unscored';

interface FeedbackProps {
  question: QuestionView;
  verdict: Verdict;
  /** A typed answer can be right in a way that the key did not foresee. */
  canAppeal: boolean;
  labels: AppLabels;
  onJudge: (isRight: boolean) => void;
  onNext: () => void;
}

export function Feedback({ question, verdict, canAppeal, labels, onJudge, onNext }: FeedbackProps): VNode {
  const focus = useStageFocus<HTMLDivElement>(undefined);
  const headings = { right: labels.right, wrong: labels.wrong, compare: labels.compare, unscored: labels.noKey };
  useKeys(verdict === 'compare' ? { 1: () => onJudge(false), 2: () => onJudge(true) } : { enter: onNext });

  // The options of a choice already show which were right.
  const spellsOutKey = verdict === 'wrong' && ['order', 'text'].includes(question.answer.type);

  return (
    <div ref={focus} tabIndex={-1}>
      <div class={`feedback ${verdict}`}>
        <h3>
          {verdict === 'right' && <Icon name="check" />}
          {verdict === 'wrong' && <Icon name="close" />}
          {headings[verdict]}
        </h3>
        {spellsOutKey && (
          <div>
            <p class="eyebrow">{labels.rightAnswer}</p>
            <RightAnswer question={question} />
          </div>
        )}
        {question.explanation && <Prose html={question.explanation} />}
      </div>
      {verdict === 'compare' ? (
        <div class="actions">
          <KeyButton hotkey="1" onClick={() => onJudge(false)}>
            {labels.missedIt}
          </KeyButton>
          <KeyButton hotkey="2" onClick={() => onJudge(true)}>
            {labels.hadIt}
          </KeyButton>
        </div>
      ) : (
        <div class="actions">
          <KeyButton look="primary" hotkey={labels.enterKey} onClick={onNext}>
            {labels.next}
          </KeyButton>
          {canAppeal && (
            <KeyButton look="quiet" onClick={() => onJudge(true)}>
              {labels.sameThing}
            </KeyButton>
          )}
        </div>
      )}
    </div>
  );
}
