import { formatCitation } from '../../course/citation.js';
import { promptFingerprint } from '../../course/fingerprint.js';
import type { LockedQuestion } from '../../course/lock.js';
import { claimHolds } from '../../course/proof.js';
import { keyMatchesProof, optionsMatchProof } from '../../formats/genie/pair-proofs.js';
import type { WrittenQuestion } from '../../formats/genie/parse-quiz.js';
import type { Problem } from '../finding.js';
import type { SourceView } from '../open-source.js';

/** Tests a question against its proof, and the proof against the source. */
export function checkProof(
  question: WrittenQuestion,
  record: LockedQuestion,
  file: string,
  source: SourceView,
): Problem[] {
  const { number, line, keyLine } = question;
  const { proof } = record;
  const values = { number };
  const problems: Problem[] = [];

  if (!optionsMatchProof(question, proof)) {
    problems.push({ rule: 'answer-key', message: 'optionsChanged', values, file, line });
  } else if (question.isAnswered && !keyMatchesProof(question, proof)) {
    problems.push({ rule: 'answer-key', message: 'wrongKey', values, file, line: keyLine });
  }
  if (promptFingerprint(question.prompt) !== record.prompt) {
    problems.push({ rule: 'unverified', message: 'reworded', values, file, line });
  }

  for (const claim of proof.claims) {
    const lookup = source.look(claim);
    const place = { values: { number, citation: formatCitation(claim) }, file, line };

    if (lookup.found === 'nothing') {
      if (source.kind !== 'none') problems.push({ rule: 'unverified', message: 'notKept', ...place });
    } else if (lookup.found === 'fault' || !claimHolds(claim, lookup.lines)) {
      problems.push({ rule: 'proof', message: 'claimFails', ...place });
    }
  }
  return problems;
}
