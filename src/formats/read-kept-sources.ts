import * as z from 'zod/mini';
import { type KeptSources, SOURCES_FILE, SOURCES_VERSION } from '../course/sources.js';
import { type RecordFormat, readRecord } from './read-record.js';

const file = z.object({
  path: z.string(),
  language: z.string(),
  lineCount: z.int().check(z.gte(0)),
  spans: z.array(z.object({ start: z.int().check(z.gte(1)), lines: z.array(z.string()) })),
});

export const KEPT_SOURCES_FORMAT: RecordFormat<KeptSources> = {
  file: SOURCES_FILE,
  version: SOURCES_VERSION,
  schema: z.object({
    version: z.literal(SOURCES_VERSION),
    files: z.array(file),
    licence: z.optional(z.object({ path: z.string(), text: z.string() })),
  }),
};

/** The source lines that the course keeps, if it keeps any. A damaged or newer file is an error. */
export function readKeptSources(folder: string): KeptSources | undefined {
  return readRecord(folder, KEPT_SOURCES_FORMAT);
}
