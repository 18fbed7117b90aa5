import { findWhole } from '../base/find-whole.js';
import type { Citation } from './citation.js';

/** What a question tests. Its `kind` says only how it is asked. */
export type Topic = 'trace' | 'impact' | 'failure' | 'prediction' | 'dispatch' | 'responsibility' | 'rebuild';

/** A statement about some source lines that can be tested against their text alone. */
export interface Claim extends Citation {
  /** `has`: each text occurs. `lacks`: none does. `sequence`: they occur in this order. */
  type: 'has' | 'lacks' | 'sequence';
  texts: string[];
}

export interface Proof {
  topic: Topic;
  /** The right options as written, in order for an ordering question; or the accepted typed answers. */
  right: string[];
  wrong: string[];
  /** Why the right options are right and the others wrong. */
  claims: Claim[];
}

/** Tests a claim against the lines that it cites. Runs of white space match each other, and names match whole. */
export function claimHolds(claim: Claim, lines: readonly string[]): boolean {
  const text = squeeze(lines.join('\n'));
  const needles = claim.texts.map(squeeze);

  if (claim.type === 'has') return needles.every((needle) => findWhole(text, needle) >= 0);
  if (claim.type === 'lacks') return needles.every((needle) => findWhole(text, needle) < 0);

  let position = 0;
  for (const needle of needles) {
    const found = findWhole(text, needle, position);
    if (found < 0) return false;
    position = found + needle.length;
  }
  return true;
}

function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
