import { isUtf8 } from 'node:buffer';

const SNIFF_BYTES = 8192;

// Windows-1252 differs from Latin-1 only at 0x80-0x9F. Node's TextDecoder gets that range wrong in some releases.
const WINDOWS_1252_HIGH = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** Decodes UTF-8, UTF-16, Windows-1252 or a declared encoding to text with `\n` line ends. Returns undefined for binary data. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = decodeBytes(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (text.slice(0, SNIFF_BYTES).includes('\0')) return undefined;

  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}

/** The lines of decoded text. A final line end starts no further line. */
export function splitLines(text: string): string[] {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function decodeBytes(bytes: Buffer): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString('utf8');

  const declared = decodeAsDeclared(bytes);
  if (declared !== undefined) return declared;

  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (hasUtf8Mark || isDamagedUtf8(bytes)) return bytes.toString('utf8');

  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_HIGH.charAt(char.charCodeAt(0) - 0x80));
}

// Python and Ruby name a file's encoding in a comment on its first two lines.
function decodeAsDeclared(bytes: Buffer): string | undefined {
  const name = /^(?:.*\r?\n)?#.*coding[:=] *([\w-]+)/.exec(bytes.toString('latin1', 0, 400))?.[1];

  try {
    const decoder = new TextDecoder(name ?? 'utf-8');
    return ['utf-8', 'windows-1252'].includes(decoder.encoding) ? undefined : decoder.decode(bytes);
  } catch {
    // A name that the platform does not know is as good as none.
    return undefined;
  }
}

// Windows-1252 text almost never forms a valid multi-byte sequence, so one stray byte among many is damage.
function isDamagedUtf8(bytes: Buffer): boolean {
  const wide = bytes.toString('utf8').match(/[^\p{ASCII}]/gu) ?? [];
  return wide.filter((char) => char === '\ufffd').length * 2 < wide.length;
}

function detectUtf16(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  // With no mark, mostly-ASCII UTF-16 shows as a zero in every other byte.
  const sample = bytes.subarray(0, 512);
  if (bytes.length % 2 !== 0 || !sample.includes(0)) return undefined;

  const zeros = [0, 0];
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2] = (zeros[index % 2] ?? 0) + 1;
  });
  const [even = 0, odd = 0] = zeros;
  const pairs = sample.length / 2;

  if (odd > pairs * 0.6 && even < pairs * 0.05) return 'utf-16le';
  if (even > pairs * 0.6 && odd < pairs * 0.05) return 'utf-16be';
  return undefined;
}
