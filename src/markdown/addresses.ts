import type { RenderContext } from './render-context.js';

const OUTSIDE = /^(?:https?:\/\/|mailto:)/i;
const HAS_SCHEME = /^(?:[a-z][a-z0-9+.-]*:|[\\/]{2})/i;
const EMBEDDED_IMAGE = /^data:image\/(?:png|jpeg|gif|webp);base64,/i;

/** The attributes of a link, or undefined where it leads nowhere that the site can follow. */
export function linkAttributes(href: string, context: RenderContext): Record<string, string> | undefined {
  if (context.mode === 'plain') return undefined;

  const outside = outsideAddress(href);
  if (outside) return { href: outside, rel: 'noreferrer' };

  const inside = HAS_SCHEME.test(href) ? undefined : context.resolveLink(href);
  return inside ? { href: inside } : undefined;
}

/** The address to load an image from. An image on another host has none: the site asks no other host for anything. */
export function imageAddress(src: string, context: RenderContext): string | undefined {
  if (EMBEDDED_IMAGE.test(src)) return src;
  return HAS_SCHEME.test(src) ? undefined : context.resolveImage(src);
}

export function outsideAddress(href: string): string | undefined {
  const address = href.startsWith('//') ? `https:${href}` : href;
  return OUTSIDE.test(address) ? address : undefined;
}
