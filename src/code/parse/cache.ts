// One file: a checksum line, then a line of `<key> <JSON>` for each parsed file, most recently used first.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { contentHash } from '../../base/hash.js';
import { packageFile } from '../../base/package-file.js';
import { writeWhole } from '../../base/write-file.js';
import type { ParseJob } from './parse-job.js';
import { WORKER_FILE } from './start-worker.js';

const FILE_NAME = 'parsed-files.cache';
const HASH_LENGTH = 16;
const NEWLINE = 10;

const MEGABYTE = 1024 * 1024;
const MAX_BYTES = 192 * MEGABYTE;
/** Entries that this run did not use stay only while the file is small, since every run reads all of it. */
const MAX_BYTES_WITH_UNUSED = 24 * MEGABYTE;

export function cacheKey(job: ParseJob): string {
  return contentHash(`${job.language} ${job.isTest} ${job.isNotebook}\n${job.text}`);
}

export class ParseCache {
  private readonly path: string;
  private readonly stored: Map<string, Buffer>;
  private readonly used = new Map<string, Buffer | string>();
  private hasChanged = false;

  constructor(folder: string) {
    this.path = join(folder, FILE_NAME);
    this.stored = readLines(this.path);
  }

  get(key: string): string | undefined {
    const line = this.stored.get(key);
    if (line) this.used.set(key, line);
    return line?.toString('utf8', HASH_LENGTH + 1);
  }

  set(key: string, json: string): void {
    this.used.set(key, `${key} ${json}\n`);
    this.hasChanged = true;
  }

  save(): void {
    if (!this.hasChanged) return;

    const lines: (Buffer | string)[] = [];
    let size = 0;
    for (const [key, line] of new Map([...this.used, ...this.stored])) {
      const length = Buffer.byteLength(line);
      if (size + length > (this.used.has(key) ? MAX_BYTES : MAX_BYTES_WITH_UNUSED)) break;
      size += length;
      lines.push(line);
    }

    try {
      const bytes = Buffer.allocUnsafe(HASH_LENGTH + 1 + size).fill(NEWLINE, 0, HASH_LENGTH + 1);
      let offset = HASH_LENGTH + 1;
      for (const line of lines)
        offset += typeof line === 'string' ? bytes.write(line, offset) : line.copy(bytes, offset);

      bytes.write(checksum(bytes.subarray(HASH_LENGTH + 1)));
      writeWhole(this.path, bytes);
    } catch {
      // A cache only saves time, so a folder that cannot be written is no reason to stop.
    }
  }
}

/** Empty if the file is missing, damaged, or from another build. */
function readLines(path: string): Map<string, Buffer> {
  const lines = new Map<string, Buffer>();

  try {
    const bytes = readFileSync(path);
    const body = bytes.subarray(HASH_LENGTH + 1);
    if (bytes.toString('latin1', 0, HASH_LENGTH) !== checksum(body)) return lines;

    for (let start = 0; start < body.length; ) {
      const end = body.indexOf(NEWLINE, start) + 1 || body.length;
      lines.set(body.toString('latin1', start, start + HASH_LENGTH), body.subarray(start, end));
      start = end;
    }
  } catch {
    lines.clear();
  }
  return lines;
}

/** The worker's bundle names its chunks by their content, and package.json pins the grammars. */
function checksum(body: Buffer): string {
  const build = [WORKER_FILE, 'package.json'].map((file) => contentHash(readFileSync(packageFile(file))));
  return contentHash(`${build.join(' ')} ${contentHash(body)}`);
}
