import type { Container, Definition, DefinitionId, DefinitionTraits, SymbolFacts } from '../../parse/parsed-file.js';
import { type Expr, unknown } from './expr.js';

/** Something that can be assigned to. A declared type outweighs whatever is assigned. */
export interface Slot {
  declared?: Expr | undefined;
  assigned: Expr[];
}

export interface Local extends Slot {
  /** The offset from which its name means it. */
  from: number;
  /** False for an import, a type parameter or a nested definition. */
  isVariable: boolean;
}

/** A definition while its file is being read. For a callable, the slot is its result. */
export interface Draft extends Slot {
  id: DefinitionId;
  symbol: SymbolFacts;
  traits: DefinitionTraits;
  place: Pick<Definition, 'around' | 'container'>;
  /** The offset where it ends. */
  end: number;
  expr: Expr;
  owner?: Expr | undefined;
  accepts?: Expr[];
  /** It only announces a callable that a later definition may supply. */
  isSignature: boolean;
}

const SHORT_LIST = 8;

export type ScopeKind = Container['kind'] | 'function' | 'block';

export class Scope {
  private locals: Map<string, Local[]> | undefined;
  private drafts: Map<string, Draft> | undefined;

  /** The type, module or function whose body this is. */
  definition: Draft | undefined;
  /** What holds its members: a definition, a package or an extended type. */
  holder: Expr = unknown;
  /** What its definitions' qualified names start with. */
  prefix: string;
  /** The index of the nearest container, which may be its own. */
  container: number;

  constructor(
    readonly kind: ScopeKind,
    readonly parent?: Scope,
  ) {
    this.prefix = parent?.prefix ?? '';
    this.container = parent?.container ?? 0;
  }

  get isLocal(): boolean {
    return this.kind === 'function' || this.kind === 'block';
  }

  /** Declares a variable. Give `from` where a later declaration shadows an earlier one, or an outer name until then. */
  declare(name: string, value: Expr, from = -1): Local {
    return this.add(name, { from, isVariable: true, assigned: [value] });
  }

  /** Declares a variable that holds `value` whatever is assigned to it. */
  declareTyped(name: string, value: Expr, from = -1): Local {
    return this.add(name, { from, isVariable: true, declared: value, assigned: [] });
  }

  /** Gives a second name to a type, module or function. */
  declareAlias(name: string, target: Expr): Local {
    return this.add(name, { from: -1, isVariable: false, assigned: [target] });
  }

  /** This scope's own declaration of a name, as seen from an offset. */
  local(name: string, at = Number.POSITIVE_INFINITY, skipsVariables = false): Local | undefined {
    const declared = this.locals?.get(name);
    if (!declared) return undefined;

    for (let index = lastInScope(declared, at); index >= 0; index--) {
      const local = declared[index];
      if (local && local.from <= at && !(skipsVariables && local.isVariable)) return local;
    }
    return undefined;
  }

  /** The latest definition of a name in this scope. */
  defined(name: string): Draft | undefined {
    return this.drafts?.get(name);
  }

  remember(draft: Draft): void {
    this.drafts ??= new Map();
    this.drafts.set(draft.symbol.name, draft);
  }

  /** This scope or the nearest one around it of the given kind. */
  nearest(kind: ScopeKind): Scope | undefined {
    let scope: Scope | undefined = this;
    while (scope && scope.kind !== kind) scope = scope.parent;
    return scope;
  }

  private add(name: string, local: Local): Local {
    this.locals ??= new Map();
    const earlier = this.locals.get(name);

    if (earlier) earlier.push(local);
    else this.locals.set(name, [local]);
    return local;
  }
}

/** Where to start looking back. A name that is declared over and over is declared in order, so halving finds it. */
function lastInScope(declared: Local[], at: number): number {
  let low = 0;
  let high = declared.length - 1;

  while (high - low > SHORT_LIST) {
    const middle = (low + high) >> 1;
    if ((declared[middle]?.from ?? 0) <= at) low = middle;
    else high = middle;
  }
  return high;
}
