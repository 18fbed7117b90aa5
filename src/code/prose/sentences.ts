const OPENERS = '([{（「『“';
const CLOSERS = ')]}）」』”';
/** A code span, a bracket, or the marks that may end a sentence with any quotes that they close. */
const TOKEN = /`[^`]*`|[([{（「『“)\]}）」』”]|[.!?。！？]+["'’]*/g;
const ABBREVIATION =
  /(?:^|[\s(])(?:e\.g|i\.e|eg|ie|cf|vs|viz|approx|resp|incl|fig|al|mrs?|ms|dr|st|p\.ex|a\.k\.a|w\.r\.t|u\.s)$/i;
const INITIAL = /(?:^|\p{Lu}[\p{Ll}.]+ |by )\p{Lu}$/u;

export function splitSentences(text: string): string[] {
  const tokens = [...text.matchAll(TOKEN)];
  const paired = pairBrackets(tokens);
  const sentences: string[] = [];
  let start = 0;
  let depth = 0;

  for (const token of tokens) {
    const end = token.index + token[0].length;
    if (paired.has(token.index)) depth += OPENERS.includes(token[0]) ? 1 : -1;
    if (depth > 0 || !endsSentence(text, token.index, end)) continue;

    sentences.push(text.slice(start, end).trim());
    start = end;
  }

  sentences.push(text.slice(start).trim());
  return sentences.filter((sentence) => sentence !== '');
}

/** As many whole sentences as fit, and always the first. */
export function firstSentences(text: string, maxCharacters: number): string {
  const whole = text.trim();
  let end = 0;

  for (const sentence of splitSentences(whole)) {
    const next = whole.indexOf(sentence, end) + sentence.length;
    if (end > 0 && next > maxCharacters) break;
    end = next;
  }
  return whole.slice(0, end);
}

/** The positions of brackets that have a partner, so that a stray one does not swallow the rest of the text. */
function pairBrackets(tokens: RegExpExecArray[]): Set<number> {
  const paired = new Set<number>();
  const open: RegExpExecArray[] = [];

  for (const token of tokens) {
    const last = open.at(-1);
    if (OPENERS.includes(token[0])) {
      open.push(token);
    } else if (last && CLOSERS[OPENERS.indexOf(last[0])] === token[0]) {
      paired.add(last.index).add(token.index);
      open.pop();
    }
  }
  return paired;
}

function endsSentence(text: string, start: number, end: number): boolean {
  const mark = text.slice(start, end);
  const before = text.slice(Math.max(0, start - 20), start);
  const after = text.slice(end, end + 4);

  if (/^[。！？]/.test(mark)) return true;
  if (!/^\s/.test(after)) return false;
  if (mark === ')' || mark === '”') return /(?<!etc|\.)[.!?]$/.test(before) && /^\s+\p{Lu}/u.test(after);
  if (!/^[.!?]/.test(mark)) return false;
  if (mark === '.' && (ABBREVIATION.test(before) || INITIAL.test(before) || /^\d+$/.test(before))) return false;

  // A sentence may open with a lower-case name, but not after a mark that is often used mid-sentence.
  const isDoubtful = mark !== '.' || before.endsWith('etc');
  return !isDoubtful || !/^\s+\p{Ll}/u.test(after);
}
