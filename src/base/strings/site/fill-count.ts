import { fill } from '../fill.js';

/** Fills `{count}` in a label, choosing its form where it has the two forms `one|many`. */
export function fillCount(label: string, count: number): string {
  const [one = '', many = one] = label.split('|');
  return fill(count === 1 ? one : many, { count });
}
