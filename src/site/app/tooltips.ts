import { delegate } from './delegate.js';

const MARGIN = 8;

/** Long enough to move the pointer from a term onto its definition. */
const LINGER_MS = 200;

let showing: { term: HTMLElement; tooltip: HTMLElement } | undefined;
let hideTimer: number | undefined;

/** Shows a glossary term's definition on hover and on focus. Escape dismisses it. */
export function setUpTooltips(): void {
  delegate('pointerover', '.term', show);
  delegate('focusin', '.term', show);
  delegate('focusout', '.term', hide);
  delegate('pointerover', '.tooltip', () => clearTimeout(hideTimer));
  delegate('pointerout', '.term, .tooltip', () => {
    hideTimer = window.setTimeout(hide, LINGER_MS);
  });

  addEventListener('keydown', (event) => event.key === 'Escape' && hide());
  addEventListener('scroll', place, { passive: true, capture: true });
}

function show(term: HTMLElement): void {
  hide();
  const tooltip = document.getElementById(term.getAttribute('aria-describedby') ?? '');
  if (!tooltip) return;

  tooltip.hidden = false;
  showing = { term, tooltip };
  place();
}

function hide(): void {
  clearTimeout(hideTimer);
  if (showing) showing.tooltip.hidden = true;
  showing = undefined;
}

function place(): void {
  if (!showing) return;

  const { offsetWidth, offsetHeight, style } = showing.tooltip;
  const { left, top, bottom } = showing.term.getBoundingClientRect();
  const fitsBelow = bottom + offsetHeight + 2 * MARGIN < innerHeight;
  const furthestLeft = document.documentElement.clientWidth - offsetWidth - MARGIN;

  style.left = `${Math.max(MARGIN, Math.min(left, furthestLeft))}px`;
  style.top = `${fitsBelow ? bottom + MARGIN : top - offsetHeight - MARGIN}px`;
}
