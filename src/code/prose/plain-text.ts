// The last step of cleaning any markup: one line whose only markup is `code`.
import { stripVTControlCharacters } from 'node:util';

const PICTOGRAPH =
  /(?![©®™↔↕])[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]|\u200d|\ufe0f|\u200b/gu;
const CONTROL = /\p{Cc}/gu;
const SPACE_IN_CJK =
  /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}。、，]) (?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/gu;

/** A backtick that is not markup would pair with the wrong partner. */
export function withoutBackticks(text: string): string {
  return text.replaceAll('`', "'");
}

export function codeSpan(code: string): string {
  const content = withoutBackticks(code).trim();
  return content ? `\`${content}\`` : '';
}

/** Changes the text between code spans and leaves the spans alone. */
export function outsideCode(text: string, change: (prose: string) => string): string {
  const parts = text.split(/(``[^`]+``|`[^`]+`)/);
  return parts.map((part, index) => (index % 2 === 0 ? change(part) : part)).join('');
}

export function tidy(text: string): string {
  const merged = text.replaceAll('``', '');
  // Most text is plain ASCII, and Unicode's classes are slow to match.
  if (!/[^ -~]| {2}| \(\)/.test(merged)) return merged.trim();

  const spoken = outsideCode(stripVTControlCharacters(merged), (prose) =>
    prose.replace(PICTOGRAPH, '').replaceAll(' ()', ''),
  );
  return spoken.replace(CONTROL, ' ').replace(/\s+/g, ' ').replace(SPACE_IN_CJK, '').trim();
}
