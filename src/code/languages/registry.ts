import { c, cpp } from './c/c.js';
import { csharp } from './csharp/csharp.js';
import { go } from './go/go.js';
import { java } from './java/java.js';
import { kotlin } from './kotlin/kotlin.js';
import type { Language } from './language.js';
import { php } from './php/php.js';
import { python } from './python/python.js';
import { ruby } from './ruby/ruby.js';
import { rust } from './rust/rust.js';
import { swift } from './swift/swift.js';
import { component, javascript, tsx, typescript } from './typescript/typescript.js';

const LANGUAGES = new Map<string, Language>([
  ['c', c],
  ['cpp', cpp],
  ['csharp', csharp],
  ['go', go],
  ['java', java],
  ['javascript', javascript],
  ['kotlin', kotlin],
  ['php', php],
  ['python', python],
  ['ruby', ruby],
  ['rust', rust],
  ['svelte', component],
  ['swift', swift],
  ['tsx', tsx],
  ['typescript', typescript],
  ['vue', component],
]);

/** The language with this id, if it can be parsed. */
export function languageFor(id: string): Language | undefined {
  return LANGUAGES.get(id);
}
