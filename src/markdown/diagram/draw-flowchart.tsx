import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import type { VNode } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { arrowHead, curveThrough, round } from './edge-paths.js';
import type { Flowchart, FlowEdge } from './parse-plain-flowchart.js';

// Labels are set in a monospace font, so their width is known without measuring.
const NODE_TEXT = { size: 13, lineHeight: 18, padX: 12, padY: 9 };
const EDGE_TEXT = { size: 12, lineHeight: 16, padX: 3, padY: 1 };
const CHARACTER_WIDTH = 0.61;
const WIDE_CHARACTER = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\p{Emoji_Presentation}]/gu;

/** The width of the text column. A drawing wider than this is turned, if that makes it fit better. */
const COLUMN_WIDTH = 760;
const SHRINKS_TO_A_PHONE = 480;
const MARGIN = 4;
const TURNED = { TB: 'LR', LR: 'TB', BT: 'RL', RL: 'BT' } as const;

type Layout = Graph<GraphLabel, NodeLabel, EdgeLabel>;
type TextStyle = typeof NODE_TEXT;

export function drawFlowchart(chart: Flowchart): string {
  const graph = layOutToFit(chart);
  const { left, top, width, height } = boundsOf(graph);
  const edges = chart.edges.map((edge, index) => ({ edge, place: placeOf(graph, edge, index) }));

  return renderToString(
    <svg
      class={width > SHRINKS_TO_A_PHONE ? 'flowchart' : 'flowchart narrow'}
      viewBox={`${left} ${top} ${width} ${height}`}
      width={width}
      height={height}
      role="img"
      aria-label={describe(chart)}
    >
      {edges.map(({ edge, place }) => (
        <g class={edge.dotted ? 'edge dotted' : 'edge'}>
          <path d={curveThrough(place.points ?? [])} />
          <polygon points={arrowHead(place.points ?? [])} />
        </g>
      ))}
      {edges.map(({ edge, place }) => edge.label.length > 0 && box('edge-label', edge.label, place, EDGE_TEXT))}
      {[...chart.nodes].map(([id, lines]) => box('node', lines, graph.node(keyOf(id)), NODE_TEXT))}
    </svg>,
  );
}

function layOutToFit(chart: Flowchart): Layout {
  const asWritten = layOut(chart, chart.direction);
  if (boundsOf(asWritten).width <= COLUMN_WIDTH) return asWritten;

  const turned = layOut(chart, TURNED[chart.direction]);
  return boundsOf(turned).width < boundsOf(asWritten).width ? turned : asWritten;
}

function layOut(chart: Flowchart, rankdir: Flowchart['direction']): Layout {
  const graph: Layout = new Graph({ multigraph: true });
  const isVertical = rankdir === 'TB' || rankdir === 'BT';
  graph.setGraph({ rankdir, nodesep: isVertical ? 20 : 14, edgesep: 12, ranksep: 44 });

  for (const [id, lines] of chart.nodes) graph.setNode(keyOf(id), measure(lines, NODE_TEXT));
  chart.edges.forEach(({ from, to, label }, index) => {
    const size = label.length > 0 ? measure(label, EDGE_TEXT) : {};
    graph.setEdge(keyOf(from), keyOf(to), { ...size, labelpos: 'c' }, String(index));
  });

  layout(graph);
  return graph;
}

// dagre keeps nodes in plain objects, where an id such as `constructor` or `__proto__` would clash.
function keyOf(id: string): string {
  return `node ${id}`;
}

function placeOf(graph: Layout, { from, to }: FlowEdge, index: number): EdgeLabel {
  return graph.edge(keyOf(from), keyOf(to), String(index));
}

/** dagre's own width and height leave out the bends of edges that have no label. */
function boundsOf(graph: Layout): { left: number; top: number; width: number; height: number } {
  const edges = graph.edges().map((edge) => graph.edge(edge));
  const boxes = [...graph.nodes().map((node) => graph.node(node)), ...edges.filter((edge) => edge.width)];

  const corners = boxes.flatMap(({ x = 0, y = 0, width = 0, height = 0 }) => [
    { x: x - width / 2, y: y - height / 2 },
    { x: x + width / 2, y: y + height / 2 },
  ]);
  const points = [...corners, ...edges.flatMap((edge) => edge.points ?? [])];
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];

  const left = Math.floor(Math.min(...xs)) - MARGIN;
  const top = Math.floor(Math.min(...ys)) - MARGIN;
  return {
    left,
    top,
    width: Math.ceil(Math.max(...xs)) + MARGIN - left,
    height: Math.ceil(Math.max(...ys)) + MARGIN - top,
  };
}

function measure(lines: string[], style: TextStyle): { width: number; height: number } {
  const columns = Math.max(...lines.map((line) => line.replace(WIDE_CHARACTER, '..').length));
  return {
    width: Math.ceil(columns * style.size * CHARACTER_WIDTH) + 2 * style.padX,
    height: lines.length * style.lineHeight + 2 * style.padY,
  };
}

function box(kind: string, lines: string[], { x = 0, y = 0 }: { x?: number; y?: number }, style: TextStyle): VNode {
  const { width, height } = measure(lines, style);
  const firstBaseline = y - ((lines.length - 1) * style.lineHeight) / 2 + style.size * 0.35;

  return (
    <g class={kind}>
      <rect x={round(x - width / 2)} y={round(y - height / 2)} width={width} height={height} rx={6} />
      {lines.map((line, index) => (
        <text x={round(x)} y={round(firstBaseline + index * style.lineHeight)} font-size={style.size}>
          {line}
        </text>
      ))}
    </g>
  );
}

/** The same facts as text, for a screen reader. */
function describe({ nodes, edges }: Flowchart): string {
  const nameOf = (id: string) => nodes.get(id)?.join(' ');
  const joined = new Set(edges.flatMap(({ from, to }) => [from, to]));

  const arrows = edges.map(({ from, to, label }) => [nameOf(from), ...label, '→', nameOf(to)].join(' '));
  const loose = [...nodes.keys()].filter((id) => !joined.has(id)).map(nameOf);
  return [...arrows, ...loose].join('; ');
}
