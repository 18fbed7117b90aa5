import { createHash } from 'node:crypto';

/** The first 64 bits of SHA-256, as hex. Lock files store these, so the method is part of their format. */
export function contentHash(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}
