const NO_NODES: SyntaxNode[] = [];
const NO_TOKENS: string[] = [];

/** A named node, copied out of WebAssembly so that reading it is cheap. Offsets count UTF-16 code units. */
export class SyntaxNode {
  /** Named children, without comments. */
  children = NO_NODES;
  /** The keywords and operators directly inside it. Brackets, commas, dots and semicolons are left out. */
  tokens = NO_TOKENS;

  constructor(
    readonly type: string,
    /** The name of its place in its parent, such as `body`, or an empty string. */
    readonly field: string,
    readonly start: number,
    readonly end: number,
    public parent: SyntaxNode | undefined,
    /** Its number in the file, by which tables describe it. */
    readonly id: number,
  ) {}

  /** The first child in a field. */
  get(field: string): SyntaxNode | undefined {
    for (const child of this.children) if (child.field === field) return child;
    return undefined;
  }

  getAll(field: string): SyntaxNode[] {
    return this.children.filter((child) => child.field === field);
  }

  /** The first child of a type. */
  find(type: string): SyntaxNode | undefined {
    for (const child of this.children) if (child.type === type) return child;
    return undefined;
  }

  findAll(type: string): SyntaxNode[] {
    return this.children.filter((child) => child.type === type);
  }

  has(token: string): boolean {
    return this.tokens.includes(token);
  }

  addChild(child: SyntaxNode): void {
    if (this.children === NO_NODES) this.children = [child];
    else this.children.push(child);
  }

  addToken(token: string): void {
    if (this.tokens === NO_TOKENS) this.tokens = [token];
    else this.tokens.push(token);
  }

  /** The sibling `distance` places after it, or before it if negative. */
  sibling(distance: number): SyntaxNode | undefined {
    const siblings = this.parent?.children ?? NO_NODES;

    // Ids rise in source order. A scan would be quadratic on a file with many declarations.
    let low = 0;
    let high = siblings.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((siblings[middle]?.id ?? 0) < this.id) low = middle + 1;
      else high = middle;
    }
    return siblings[low + distance];
  }
}

export interface SyntaxTree {
  root: SyntaxNode;
  /** In source order. */
  comments: SyntaxNode[];
  hasErrors: boolean;
  /** One more than the highest node id. */
  nextId: number;
}

/** Where a parsed fragment belongs in a larger file. */
export interface Placement {
  offset: number;
  firstId: number;
}

export type ParseText = (text: string, placement?: Placement) => SyntaxTree;
