import type { AppLabels } from '../../base/strings/site/site-labels.js';
import { delegate } from './delegate.js';
import { lineRange } from './line-range.js';

const NOTICE_MS = 2000;

export function setUpCode(labels: AppLabels): void {
  delegate('click', '.code > .copy', (button) => copy(button, labels));

  delegate('pointerover', '[data-step]', (step) => pointAtLines(step, lineRange(step.dataset.step)));
  delegate('pointerout', '[data-step]', (step) => pointAtLines(step, () => false));
}

async function copy(button: HTMLElement, labels: AppLabels): Promise<void> {
  const code = button.parentElement?.querySelector('pre');
  if (!code || button.classList.contains('pressed')) return;

  const label = button.textContent;
  button.ariaLive = 'polite';
  button.classList.add('pressed');

  try {
    await navigator.clipboard.writeText(code.textContent.replace(/\n$/, ''));
    button.textContent = labels.copied;
  } catch {
    // There is no clipboard over plain http, or without permission.
    getSelection()?.selectAllChildren(code);
    button.textContent = labels.copyFailed;
  }

  setTimeout(() => {
    button.textContent = label;
    button.classList.remove('pressed');
  }, NOTICE_MS);
}

/** Lights up the lines that a step speaks of, in the excerpt above it. */
function pointAtLines(step: HTMLElement, isPointedAt: (line: number) => boolean): void {
  const excerpts = [...document.querySelectorAll('.excerpt')];
  const above = excerpts.findLast((each) => each.compareDocumentPosition(step) & Node.DOCUMENT_POSITION_FOLLOWING);

  for (const line of above?.querySelectorAll<HTMLElement>('.line') ?? []) {
    line.classList.toggle('pointed', isPointedAt(Number(line.dataset.line)));
  }
}
