import { parsePlainFlowchart } from './diagram/parse-plain-flowchart.js';

export type Drawing = { svg: string } | { problem: string };

// Layout time grows much faster than a diagram's size.
const MAX_CHARACTERS = 20_000;
const MAX_LINES = 300;
const MAX_ARROWS = 120;

const ARROW = /--+>?|==+>?|\.->/g;

const drawings = new Map<string, Promise<Drawing>>();

/** Draws Mermaid source as inline SVG that takes its colours from the site's style sheet. Each source is drawn once. */
export function drawDiagram(source: string): Promise<Drawing> {
  const text = source.trim();
  const drawing = drawings.get(text) ?? draw(text);
  drawings.set(text, drawing);
  return drawing;
}

async function draw(source: string): Promise<Drawing> {
  if (source.length > MAX_CHARACTERS || source.split('\n').length > MAX_LINES) {
    return { problem: `the diagram is over the limit of ${MAX_LINES} lines or ${MAX_CHARACTERS} characters` };
  }

  if (countArrows(source) > MAX_ARROWS) return { problem: `the diagram is over the limit of ${MAX_ARROWS} arrows` };

  try {
    // beautiful-mermaid's layout engine costs ten times what dagre does, so only richer diagrams pay for it.
    const flowchart = parsePlainFlowchart(source);
    if (flowchart) {
      const { drawFlowchart } = await import('./diagram/draw-flowchart.js');
      return { svg: drawFlowchart(flowchart) };
    }

    const { drawMermaid } = await import('./diagram/draw-mermaid.js');
    return { svg: drawMermaid(source) };
  } catch (error) {
    return { problem: error instanceof Error ? error.message : String(error) };
  }
}

/** `a & b --> c & d` is four arrows. */
function countArrows(source: string): number {
  let count = 0;

  for (const line of source.split('\n')) {
    const groups = line.split(ARROW).map((group) => group.replace(/"[^"]*"|&#?\w+;/g, '').split('&').length);
    for (const [index, size] of groups.entries()) count += size * (groups[index + 1] ?? 0);
  }
  return count;
}
