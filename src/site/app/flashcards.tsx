import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { fillCount } from '../../base/strings/site/fill-count.js';
import type { AppLabels } from '../../base/strings/site/site-labels.js';
import { GRADE, type Grade } from '../../learner/events.js';
import { weakestFirst } from '../../learner/progress.js';
import type { Deck } from '../shared/page-data.js';
import { Prose } from '../shared/prose.js';
import { KeyButton, useKeys, useStageFocus } from './practice-keys.js';
import type { StudyLog } from './study-log.js';

const ROUND_SIZE = 20;
const RATINGS = Object.entries(GRADE) as [keyof typeof GRADE, Grade][];

interface Props {
  labels: AppLabels;
  log: StudyLog;
}

export function Flashcards({ decks, labels, log }: Props & { decks: Deck[] }): VNode {
  const choices = [{ title: labels.allCards, cards: decks.flatMap((deck) => deck.cards) }, ...decks];
  const [chosen, setChosen] = useState(0);
  const [round, setRound] = useState(0);

  return (
    <>
      {decks.length > 1 && (
        <label class="deck-choice">
          {labels.deck}
          <select value={chosen} onChange={(event) => setChosen(event.currentTarget.selectedIndex)}>
            {choices.map(({ title, cards }, index) => (
              <option key={title} value={index}>{`${title} (${cards.length})`}</option>
            ))}
          </select>
        </label>
      )}
      <Round
        key={`${chosen} ${round}`}
        cards={choices[chosen]?.cards ?? []}
        labels={labels}
        log={log}
        onAnother={() => setRound(round + 1)}
      />
    </>
  );
}

function Round({ cards, labels, log, onAnother }: Props & { cards: Deck['cards']; onAnother: () => void }): VNode {
  const [{ queue, isTurned, shownAt }, setState] = useState(() => ({
    queue: weakestFirst(cards, log.progress).slice(0, ROUND_SIZE),
    isTurned: false,
    shownAt: performance.now(),
  }));
  const [card, ...rest] = queue;
  const size = Math.min(cards.length, ROUND_SIZE);
  const focus = useStageFocus<HTMLDivElement>(isTurned);

  const turn = () => setState({ queue, isTurned: true, shownAt });
  const rate = (grade: Grade) => {
    if (!card) return;

    const elapsedMs = Math.round(performance.now() - shownAt);
    log.record({ type: 'review', item: card.id, grade, mode: 'card', judge: 'self', elapsedMs });
    setState({ queue: grade === GRADE.again ? [...rest, card] : rest, isTurned: false, shownAt: performance.now() });
  };

  const proceed = card ? turn : onAnother;
  const ratingKeys = Object.fromEntries(RATINGS.map(([, grade]) => [grade, () => rate(grade)]));
  useKeys(isTurned ? ratingKeys : { ' ': proceed, enter: proceed });

  if (!card) {
    return (
      <div class="summary" ref={focus} tabIndex={-1}>
        <h2>{labels.roundDone}</h2>
        <p>{labels.roundNote}</p>
        <div class="actions">
          <KeyButton look="primary" hotkey={labels.enterKey} onClick={onAnother}>
            {labels.nextRound}
          </KeyButton>
        </div>
      </div>
    );
  }

  const left = fillCount(labels.cardsLeft, queue.length);

  return (
    <>
      <div class="meter">
        <progress max={size} value={size - queue.length} aria-label={left} />
        <span aria-hidden="true">{left}</span>
      </div>
      <div class={isTurned ? 'flashcard answered' : 'flashcard'}>
        <div class="front" ref={isTurned ? undefined : focus} tabIndex={-1}>
          <Prose html={card.front} />
        </div>
        {isTurned && (
          <div class="back" ref={focus} tabIndex={-1}>
            <Prose html={card.back} />
          </div>
        )}
      </div>
      {isTurned ? (
        <fieldset class="ratings">
          <legend>{labels.howWell}</legend>
          {RATINGS.map(([name, grade]) => (
            <KeyButton key={name} hotkey={String(grade)} onClick={() => rate(grade)}>
              {labels[name]}
            </KeyButton>
          ))}
        </fieldset>
      ) : (
        <div class="actions centred">
          <KeyButton look="primary" hotkey={labels.spaceKey} onClick={turn}>
            {labels.showAnswer}
          </KeyButton>
        </div>
      )}
    </>
  );
}
