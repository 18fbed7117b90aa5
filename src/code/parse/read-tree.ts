// Copies a tree straight out of WebAssembly memory. Walking it with a cursor costs as much as parsing it, because
// every property crosses the boundary. This relies on the layout of the pinned runtime, so a test compares the
// result with the cursor's.
import type { Tree } from 'web-tree-sitter';
import type { GrammarTables, Production, SymbolInfo } from './grammar-tables.js';
import { type Placement, SyntaxNode, type SyntaxTree } from './syntax-node.js';

/** A `Subtree` is eight bytes: a small leaf held in place, or a pointer. A node's children lie just before it. */
const SUBTREE_BYTES = 8;
const INLINE = { marker: 1, visible: 2, extra: 8, symbol: 1, padding: 6, size: 7 };
const HEAP = { visible: 1, extra: 4, padding: 4, size: 16, childCount: 36, symbol: 40, flags: 44, production: 66 };

const ERROR_SYMBOL: SymbolInfo = { name: 'ERROR', role: 'node' };
const NO_PRODUCTION: Production = { fields: [], aliases: [] };

/** A run of siblings that is being read. */
interface Frame {
  next: number;
  last: number;
  /** In bytes, of which each code unit has two. */
  position: number;
  /** Counts the children that the grammar's rule names, so not comments. */
  place: number;
  production: Production;
  /** A hidden rule hands its own field to its children. */
  field: string;
  parent: SyntaxNode;
  outer: Frame | undefined;
}

export function readTree(
  tree: Tree,
  tables: GrammarTables,
  memory: WebAssembly.Memory,
  { offset, firstId }: Placement,
): SyntaxTree {
  const { id: rootAddress, hasError } = tree.rootNode;
  const bytes = new Uint8Array(memory.buffer);
  const view = new DataView(memory.buffer);

  const top = new SyntaxNode('', '', 0, 0, undefined, firstId);
  const comments: SyntaxNode[] = [];
  let nextId = firstId;

  const last = rootAddress + SUBTREE_BYTES;
  let frame: Frame | undefined = {
    next: rootAddress,
    last,
    position: 0,
    place: 0,
    production: NO_PRODUCTION,
    field: '',
    parent: top,
    outer: undefined,
  };

  while (frame) {
    if (frame.next === frame.last) {
      frame = frame.outer;
      continue;
    }

    const slot: number = frame.next;
    const pointer = view.getUint32(slot, true);
    const isInline = (pointer & INLINE.marker) !== 0;
    const flags = isInline ? pointer : (bytes[pointer + HEAP.flags] ?? 0);
    const isExtra = (flags & (isInline ? INLINE.extra : HEAP.extra)) !== 0;
    const isVisible = (flags & (isInline ? INLINE.visible : HEAP.visible)) !== 0;
    const padding = isInline ? view.getUint8(slot + INLINE.padding) : view.getUint32(pointer + HEAP.padding, true);
    const size = isInline ? view.getUint8(slot + INLINE.size) : view.getUint32(pointer + HEAP.size, true);
    const symbol = isInline ? view.getUint8(slot + INLINE.symbol) : view.getUint16(pointer + HEAP.symbol, true);

    const { position, production, place }: Frame = frame;
    const alias = isExtra || place >= production.aliases.length ? 0 : production.aliases[place];
    const ownField = place < production.fields.length ? production.fields[place] : '';
    let field: string = isExtra ? '' : ownField || frame.field;
    let parent: SyntaxNode = frame.parent;

    frame.next += SUBTREE_BYTES;
    frame.position += padding + size;
    if (!isExtra) frame.place++;

    if (alias !== 0 || isVisible) {
      const { name, role } = tables.symbols[alias || symbol] ?? ERROR_SYMBOL;
      if (role === 'token') parent.addToken(name);
      if (role === 'token' || role === 'punctuation') continue;

      const start = offset + ((position + padding) >> 1);
      const node = new SyntaxNode(name, field, start, start + (size >> 1), parent, nextId++);
      if (role === 'comment') {
        comments.push(node);
        continue;
      }
      parent.addChild(node);
      parent = node;
      field = '';
    }

    const childCount = isInline ? 0 : view.getUint32(pointer + HEAP.childCount, true);
    if (childCount === 0) continue;

    const rule = tables.productions[view.getUint16(pointer + HEAP.production, true)] ?? NO_PRODUCTION;
    const next = pointer - childCount * SUBTREE_BYTES;
    frame = { next, last: pointer, position, place: 0, production: rule, field, parent, outer: frame };
  }

  const root = top.children[0] ?? top;
  root.parent = undefined;
  return { root, comments, hasErrors: hasError, nextId };
}
