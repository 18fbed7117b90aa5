import type { VNode } from 'preact';
import type { QuestionView } from './page-data.js';
import { Prose } from './prose.js';

/** A question's key, spelled out. Nothing for a question that has only an explanation. */
export function RightAnswer({ question: { answer, options } }: { question: QuestionView }): VNode | null {
  if (answer.type === 'open' || answer.type === 'missing') return null;

  if (answer.type === 'text') {
    return (
      <p class="key prose">
        <code>{answer.accepted[0]?.replace(/^`(.*)`$/, '$1')}</code>
      </p>
    );
  }

  const List = answer.type === 'order' ? 'ol' : 'ul';
  const indexes = answer.type === 'one' ? [answer.option] : answer.options;

  return (
    <List class="key">
      {indexes.map((index) => (
        <li key={index}>
          <Prose html={options[index] ?? ''} />
        </li>
      ))}
    </List>
  );
}
