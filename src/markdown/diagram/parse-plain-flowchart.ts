import { decodeEntityCode, ENTITY_CODE } from './entity-codes.js';

export interface FlowEdge {
  from: string;
  to: string;
  /** One entry a line, and none for an edge with no label. */
  label: string[];
  dotted: boolean;
}

export interface Flowchart {
  direction: 'TB' | 'BT' | 'LR' | 'RL';
  /** The lines of each node's label, by the node's id. */
  nodes: Map<string, string[]>;
  edges: FlowEdge[];
}

const HEADER = /^(?:flowchart|graph) +(TD|TB|BT|LR|RL);?$/;
const NODE = /^(\w+)(?:\[(?:"([^"]*)"|([^[\]"(/\\][^[\]"]*))\])?\s*/;
const ARROW = /^(-->|-\.->)\s*(?:\|(?:"([^"]*)"|([^|]*))\|\s*)?/;

/** Reads a flowchart of boxes and arrows alone. Anything more, such as a subgraph or another shape, gives undefined. */
export function parsePlainFlowchart(source: string): Flowchart | undefined {
  const lines = source.split('\n').map((line) => line.trim());
  const [header = '', ...statements] = lines.filter((line) => line !== '' && !line.startsWith('%%'));

  const direction = HEADER.exec(header)?.[1]?.replace('TD', 'TB') as Flowchart['direction'] | undefined;
  if (!direction) return undefined;

  const chart: Flowchart = { direction, nodes: new Map(), edges: [] };
  const isPlain = statements.every((statement) => readStatement(statement.replace(/;$/, ''), chart));
  return isPlain && chart.nodes.size > 0 ? chart : undefined;
}

function readStatement(statement: string, chart: Flowchart): boolean {
  let rest = statement;
  let arrow: Omit<FlowEdge, 'to'> | undefined;

  for (;;) {
    const [node, id, quoted, bare] = NODE.exec(rest) ?? [];
    if (!node || !id) return false;

    const label = quoted ?? bare;
    if (label !== undefined || !chart.nodes.has(id)) chart.nodes.set(id, labelLines(label ?? id));
    if (arrow) chart.edges.push({ ...arrow, to: id });

    rest = rest.slice(node.length);
    if (rest === '') return true;

    const [link, stroke, quotedText, bareText] = ARROW.exec(rest) ?? [];
    if (!link) return false;

    const text = quotedText ?? bareText;
    arrow = { from: id, label: text ? labelLines(text) : [], dotted: stroke === '-.->' };
    rest = rest.slice(link.length);
  }
}

function labelLines(label: string): string[] {
  return label.split(/<br ?\/?>/i).map((line) => line.trim().replace(ENTITY_CODE, decodeEntityCode));
}
