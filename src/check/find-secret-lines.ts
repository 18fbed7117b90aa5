import { findSecrets } from '../base/secrets.js';
import { citationInProse } from '../course/citation.js';
import type { Problem } from './finding.js';

/** A problem for each line on which a secret starts. It names the kind of secret and never its text. */
export function findSecretLines(file: string, text: string): Problem[] {
  // JSON's and Markdown's escapes would hide a secret that every reader still sees.
  const plain = text.replace(/\\(["_-])/g, '$1');
  const problems: Problem[] = [];
  let line = 1;
  let position = 0;

  for (const { kind, start, end } of findSecrets(plain)) {
    for (; position < start; position++) if (plain[position] === '\n') line++;

    // "Token: `src/token.ts:12`" has the shape of an assignment.
    const isCitation = citationInProse(plain.slice(start, end), () => false);
    if (isCitation || problems.at(-1)?.line === line) continue;
    problems.push({ rule: 'secret', message: 'secret', values: { kind }, file, line });
  }
  return problems;
}
