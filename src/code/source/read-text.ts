import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { decodeText } from '../../base/decode-text.js';
import { errorCode } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { redactSecrets } from '../../base/secrets.js';
import { languageOfFile } from './languages.js';
import { readNotebook } from './notebook.js';

export interface Refusal {
  reason: string;
}

export interface FileText {
  language: string;
  text: string;
}

const SECRETS_FILE =
  /^\.env(?:rc)?(?:[.-]|$)|\.env$|^id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|\.(?:pem|key|p8|p12|pfx|jks|keystore|ppk|kdbx|tfstate|tfvars)$|^[._]netrc$|^\.(?:npmrc|pypirc|pgpass|htpasswd|git-credentials|dev\.vars)$|^(?:credentials|secrets?|service[-_]account)\.(?:json|ya?ml|toml)$/i;
const BINARY_FILE =
  /\.(?:png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|psd|pdf|woff2?|ttf|otf|eot|zip|t?gz|bz2|xz|zst|7z|tar|jar|whl|class|py[co]|mo|so|dylib|dll|exe|[oa]|wasm|node|mp[34]|wav|ogg|webm|mov|sqlite3?|npy|npz|pth?|onnx|safetensors|parquet)$/i;

// A FIFO would block the open for ever. Windows has no such flag, and no FIFO either.
const READ_FLAGS = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);

const CARRIAGE_RETURN = 13;

let scratch: Buffer | undefined;

/** Why a file of this name is never opened, if it is not. */
export function refuseByName(name: string): Refusal | undefined {
  if (SECRETS_FILE.test(name)) return { reason: 'may hold secrets' };
  if (BINARY_FILE.test(name)) return { reason: 'binary' };
  return undefined;
}

/** A regular file's bytes. They lie in a shared buffer, and last only until the next call. */
export function readBytes(file: string): Buffer | Refusal {
  let descriptor: number | undefined;

  try {
    descriptor = openSync(file, READ_FLAGS);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return { reason: 'not a regular file' };
    if (stats.size > LIMITS.sourceFileBytes)
      return { reason: `too large (over ${LIMITS.sourceFileBytes / 2 ** 20} MB)` };

    scratch ??= Buffer.allocUnsafe(LIMITS.sourceFileBytes);
    let length = 0;
    while (length < stats.size) {
      const count = readSync(descriptor, scratch, length, stats.size - length, length);
      if (count === 0) break;
      length += count;
    }
    return scratch.subarray(0, length);
  } catch (error) {
    return { reason: `cannot be read (${errorCode(error) ?? 'unknown error'})` };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** A file's decoded text, not yet redacted. For a notebook, its code. */
export function readText(file: string, name: string): FileText | Refusal {
  const bytes = readBytes(file);
  if ('reason' in bytes) return bytes;

  const text = decodeText(bytes);
  if (text === undefined) return { reason: 'binary' };
  if (name.toLowerCase().endsWith('.ipynb')) return readNotebook(text) ?? { reason: 'not a valid notebook' };

  return { language: languageOfFile(name, text), text };
}

/** Counts as `splitLines` does. */
export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count += 1;
  return text === '' || text.endsWith('\n') ? count : count + 1;
}

/** The lines of a file without decoding it. Undefined where that would miscount: binary data, UTF-16 or CR line ends. */
export function countRawLines(file: string): number | undefined {
  const bytes = readBytes(file);
  if ('reason' in bytes || bytes.includes(0) || bytes.includes(CARRIAGE_RETURN)) return undefined;
  return countLines(bytes.toString('latin1'));
}

export function redactText(original: string): { text: string; redactedLines: number[] } {
  const text = redactSecrets(original);
  if (text === original) return { text, redactedLines: [] };

  const before = original.split('\n');
  return {
    text,
    redactedLines: text.split('\n').flatMap((line, index) => (line === before[index] ? [] : [index + 1])),
  };
}
