import { renderMermaidSVG } from 'beautiful-mermaid';
import sanitizeHtml from 'sanitize-html';
import { contentHash } from '../../base/hash.js';
import { normaliseMermaid, readable, revealCharacters } from './normalise-mermaid.js';

const DRAWABLE = /^(?:flowchart|graph|stateDiagram|sequenceDiagram|classDiagram|erDiagram)\b/;

const TAGS = 'svg defs marker g rect circle ellipse line polyline polygon path text tspan'.split(' ');
const ATTRIBUTES = [
  'id class role aria-label viewBox width height x y x1 y1 x2 y2 cx cy r rx ry dx dy d points transform',
  'fill stroke stroke-* opacity text-anchor text-decoration font-size font-weight font-style',
  'marker-start marker-end markerWidth markerHeight refX refY orient',
].flatMap((names) => names.split(' '));

/** Draws any diagram that beautiful-mermaid knows. Throws rather than return one that has lost a label. */
export function drawMermaid(original: string): string {
  const { source, labels } = normaliseMermaid(original);
  if (!DRAWABLE.test(source)) {
    throw new Error('only flowchart, stateDiagram, sequenceDiagram, classDiagram and erDiagram can be drawn');
  }

  const svg = renderMermaidSVG(source, { transparent: true, padding: 8 });
  const texts = [...svg.matchAll(/<text[^>]*>([\s\S]*?)<\/text>/g)].map(([, inner = '']) => withoutTags(inner));
  if (texts.length === 0) throw new Error('the diagram has nothing to draw');

  const shown = lettersOf(texts.join(''));
  const lost = labels.find((label) => !shown.includes(lettersOf(withoutTags(label))));
  if (lost) throw new Error(`the label ${readable(lost)} would be lost`);

  return revealCharacters(makeSafe(svg, texts.join('; '), contentHash(original)));
}

/** Drops the style block with its font import, and makes the ids unique to this diagram. */
function makeSafe(svg: string, description: string, suffix: string): string {
  return sanitizeHtml(svg, {
    allowedTags: TAGS,
    allowedAttributes: { '*': ATTRIBUTES },
    parser: { xmlMode: true },
    transformTags: {
      svg: (tagName, attribs) => ({
        tagName,
        attribs: { ...attribs, class: 'mermaid', role: 'img', 'aria-label': description },
      }),
      '*': (tagName, attribs) => ({ tagName, attribs: scopeIds(attribs, suffix) }),
    },
  });
}

function scopeIds(attributes: Record<string, string>, suffix: string): Record<string, string> {
  const scoped = { ...attributes };
  if (scoped.id) scoped.id += `-${suffix}`;

  for (const [name, value] of Object.entries(attributes)) {
    if (name === 'aria-label' || !/url\(/i.test(value)) continue;
    const target = /^url\(#([\w-]+)\)$/.exec(value)?.[1];
    scoped[name] = target ? `url(#${target}-${suffix})` : 'none';
  }
  return scoped;
}

function withoutTags(text: string): string {
  return text.replace(/<\/?(?:tspan|br|b|i|u|s|em|strong|del|sub|sup|small|mark)\b[^<>]*>|\\n|&#?\w+;/gi, ' ').trim();
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '');
}
