// The entry of a parsing thread, or of a parsing process where a grammar needs V8 flags of its own.
import { parentPort } from 'node:worker_threads';
import { languageFor } from '../languages/registry.js';
import { extractFile } from '../languages/shared/extract-file.js';
import { loadParser } from './load-parser.js';
import type { ParseJob, ParseReply } from './parse-job.js';

async function parseBatch(jobs: ParseJob[]): Promise<ParseReply> {
  const results: ParseReply['results'] = [];

  for (const job of jobs) {
    const language = languageFor(job.language);
    if (!language) throw new Error(`no grammar reads ${job.language}`);
    const parse = await loadParser(language.grammarFor?.(job.text) ?? language.grammar);

    try {
      results.push(JSON.stringify(extractFile(job, language, parse)));
    } catch (error) {
      results.push(null);
      if (error instanceof WebAssembly.RuntimeError) return { results, isBroken: true };
    }
  }
  return { results, isBroken: false };
}

async function answer(jobs: ParseJob[]): Promise<void> {
  const reply = await parseBatch(jobs).catch((error) => ({ results: [], isBroken: true, fatal: String(error) }));

  if (parentPort) parentPort.postMessage(reply);
  else process.send?.(reply);
}

(parentPort ?? process).on('message', answer);
