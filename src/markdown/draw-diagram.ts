import { parsePlainFlowchart } from './diagram/parse-plain-flowchart.js';

export type Drawing = { svg: string } | { problem: string };

// Layout time grows much faster than a diagram's size.
const MAX_CHARACTERS = 20_000;
const MAX_LINES = 300;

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
