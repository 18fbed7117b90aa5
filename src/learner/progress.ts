import { GRADE, type Grade, type StudyEvent } from './events.js';

/** Where a learner stands, derived from the log. */
export interface Progress {
  /** For each finished page, the ids of the events that say so. Two tabs can each write one. */
  finished: Map<string, string[]>;
  /** The latest grade of each question answered in a quiz. */
  answers: Map<string, Grade>;
  /** The latest grade of each flashcard. */
  cards: Map<string, Grade>;
  /** The last page finished or question answered. */
  lastItem: string | undefined;
}

/** A stop on the way through a course: a page to read, or a quiz with the ids of its questions. */
export interface Step {
  key: string;
  questions?: string[];
}

/** `events` must come from `readLog`. */
export function deriveProgress(events: readonly StudyEvent[]): Progress {
  const progress: Progress = { finished: new Map(), answers: new Map(), cards: new Map(), lastItem: undefined };

  for (const event of events) {
    if (event.type === 'finish') {
      progress.finished.set(event.item, [...(progress.finished.get(event.item) ?? []), event.id]);
      progress.lastItem = event.item;
    } else if (event.type === 'review' && event.mode === 'card') {
      progress.cards.set(event.item, event.grade);
    } else if (event.type === 'review') {
      progress.answers.set(event.item, event.grade);
      progress.lastItem = event.item;
    }
  }
  return progress;
}

export function isDone(step: Step, progress: Progress): boolean {
  return step.questions?.every((id) => progress.answers.has(id)) ?? progress.finished.has(step.key);
}

/** How many of the questions were right when last answered. */
export function countRight(questions: readonly string[], progress: Progress): number {
  return questions.filter((id) => (progress.answers.get(id) ?? GRADE.again) > GRADE.again).length;
}

/** The first open step from where the learner last was, else the first that they skipped. */
export function nextStep<Stop extends Step>(steps: readonly Stop[], progress: Progress): Stop | undefined {
  const { lastItem = '' } = progress;
  const last = steps.findIndex((step) => step.key === lastItem || step.questions?.includes(lastItem));
  return [...steps.slice(Math.max(last, 0)), ...steps].find((step) => !isDone(step, progress));
}

/** Puts the cards last rated lowest first, with new cards after the forgotten ones. Ties keep the course's order. */
export function weakestFirst<Card extends { id: string }>(cards: readonly Card[], progress: Progress): Card[] {
  const strength = ({ id }: Card) => progress.cards.get(id) ?? GRADE.again + 0.5;
  return cards.toSorted((a, b) => strength(a) - strength(b));
}
