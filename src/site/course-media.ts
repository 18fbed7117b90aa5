import { readFileSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { contentHash } from '../base/hash.js';
import { realPathInside } from '../base/inside.js';
import { LIMITS } from '../base/limits.js';
import type { SiteFiles } from './site-files.js';

const MEDIA = {
  image: { extensions: ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif', '.svg'], bytes: LIMITS.courseFileBytes },
  // An hour of uncompressed speech.
  audio: { extensions: ['.mp3', '.wav', '.m4a', '.ogg'], bytes: 10 * LIMITS.courseFileBytes },
};

/** Copies a file from inside the course folder into the site, and gives its address from the site's root. */
export function copyMedia(kind: keyof typeof MEDIA, folder: string, path: string, site: SiteFiles): string | undefined {
  const real = realPathInside(folder, path);
  if (!real) return undefined;

  const extension = extname(real).toLowerCase();
  const stats = statSync(real);
  if (!MEDIA[kind].extensions.includes(extension) || !stats.isFile() || stats.size > MEDIA[kind].bytes)
    return undefined;

  return site.addAsset(`media/${contentHash(path)}${extension}`, readFileSync(real));
}
