import { go } from './go/go.js';
import type { Language } from './language.js';
import { python } from './python/python.js';
import { rust } from './rust/rust.js';
import { component, javascript, tsx, typescript } from './typescript/typescript.js';

const LANGUAGES = new Map<string, Language>([
  ['go', go],
  ['javascript', javascript],
  ['python', python],
  ['rust', rust],
  ['svelte', component],
  ['tsx', tsx],
  ['typescript', typescript],
  ['vue', component],
]);

/** The language with this id, if it can be parsed. */
export function languageFor(id: string): Language | undefined {
  return LANGUAGES.get(id);
}
