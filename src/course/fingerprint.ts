import { contentHash } from '../base/hash.js';

/** Identifies a question's prompt, code included, however it is wrapped or indented. */
export function promptFingerprint(prompt: string): string {
  return contentHash(prompt.replace(/\s+/g, ' ').trim());
}
