import { LIMITS } from '../../../base/limits.js';
import { type Term, type TermId, UNKNOWN } from '../../parse/parsed-file.js';
import type { Expr, NameExpr } from './expr.js';
import type { Extractor } from './extractor.js';
import type { Local, Scope, Slot } from './scope.js';

/** Stands for a null value while terms are built. It never leaves this file. */
const NOTHING: TermId = -2;
const MAX_DEPTH = LIMITS.nesting * 3;

export function findLocal({ name, scope: start, at, skipsVariables }: NameExpr): Local | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const local = scope.local(name, at, skipsVariables);
    if (local) return local;
  }
  return undefined;
}

/** Turns expressions into terms, storing each once. What rests on an unknown value is dropped here, early. */
export class TermTable {
  readonly terms: Term[] = [];
  /** For each term, the ids of those built on it. The first table is for those built on nothing. */
  private readonly built: Map<string | number, TermId>[] = [];
  private readonly known = new Map<Slot | Expr, TermId>();
  private depth = 0;

  constructor(private readonly x: Extractor) {}

  add(expr: Expr): TermId {
    return Math.max(this.convert(expr), UNKNOWN);
  }

  addSlot(slot: Slot): TermId {
    return Math.max(this.convertSlot(slot), UNKNOWN);
  }

  private convert(expr: Expr): TermId {
    if (this.depth >= MAX_DEPTH) return UNKNOWN;

    this.depth++;
    const id = this.convertForm(expr);
    this.depth--;
    return id;
  }

  private convertForm(expr: Expr): TermId {
    switch (expr.op) {
      case 'unknown':
        return UNKNOWN;
      case 'nothing':
        return NOTHING;
      case 'name':
        return this.convertName(expr);
      case 'definition':
        return this.intern(UNKNOWN, expr.id, ['definition', expr.id]);
      case 'definedAt': {
        const draft = this.x.notes[expr.node.id]?.definition;
        return draft ? this.convert(draft.expr) : UNKNOWN;
      }
      case 'module':
      case 'package':
        return this.intern(UNKNOWN, `${expr.op} ${expr.name}`, [expr.op, expr.name]);
      case 'applied':
        return this.convertApplied(expr);
      case 'tuple':
      case 'signature':
      case 'either':
      case 'agreed':
        return this.convertGroup(expr);
      default:
        return this.convertStep(expr);
    }
  }

  private convertStep(expr: Extract<Expr, { of: Expr }>): TermId {
    const of = this.convert(expr.of);
    if (of < 0) return UNKNOWN;

    if ('name' in expr) return this.intern(of, expr.name, ['member', of, expr.name]);
    if ('number' in expr) return this.intern(of, ` ${expr.op}${expr.number}`, [expr.op, of, expr.number]);
    if ('shape' in expr) return this.intern(of, ` ${expr.op}${expr.shape}`, [expr.op, of, expr.shape]);
    return this.intern(of, ` ${expr.op}`, [expr.op, of]);
  }

  private convertApplied(expr: Extract<Expr, { op: 'applied' }>): TermId {
    const known = this.known.get(expr);
    if (known !== undefined) return known;

    const callee = this.add(expr.callee);
    const args = callee === UNKNOWN ? [] : expr.args.map((argument) => this.add(argument));
    const labels = expr.labels.join(' ');
    const id =
      callee === UNKNOWN
        ? UNKNOWN
        : this.intern(callee, ` applied ${labels} ${args.join()}`, ['applied', callee, labels, ...args]);
    this.known.set(expr, id);
    return id;
  }

  /** Groups can share parts, so each is converted once or nested ones would take exponential time. */
  private convertGroup(expr: Extract<Expr, { parts: Expr[] }>): TermId {
    const known = this.known.get(expr);
    if (known !== undefined) return known;

    const parts = expr.parts.map((part) => this.convert(part));
    const id = expr.op === 'agreed' ? this.agree(parts) : this.group(expr.op, parts);
    this.known.set(expr, id);
    return id;
  }

  private group(op: 'tuple' | 'signature' | 'either', parts: TermId[]): TermId {
    const useful = parts.filter((part) => part >= 0);
    if (useful.length === 0) return UNKNOWN;
    if (op === 'either' && useful.length === 1) return useful[0] ?? UNKNOWN;

    const kept = op === 'either' ? useful : parts.map((part) => Math.max(part, UNKNOWN));
    return this.intern(UNKNOWN, `${op} ${kept.join()}`, [op, ...kept]);
  }

  private agree(parts: TermId[]): TermId {
    const distinct = [...new Set(parts)].filter((part) => part !== NOTHING);

    if (distinct.length <= 1) return distinct[0] ?? NOTHING;
    if (distinct.includes(UNKNOWN)) return UNKNOWN;
    return this.intern(UNKNOWN, `agreed ${distinct.join()}`, ['agreed', ...distinct]);
  }

  private convertName(expr: NameExpr): TermId {
    const local = findLocal(expr);
    if (local) return this.convertSlot(local);

    const { name, scope } = expr;
    return this.intern(UNKNOWN, `${scope.container} ${name}`, ['name', name, scope.container]);
  }

  private convertSlot(slot: Slot): TermId {
    const known = this.known.get(slot);
    if (known !== undefined) return known;

    // A variable that is assigned from itself meets this mark, and so stays unknown.
    this.known.set(slot, UNKNOWN);
    const id = slot.declared
      ? this.convert(slot.declared)
      : this.agree(slot.assigned.map((value) => this.convert(value)));
    this.known.set(slot, id);
    return id;
  }

  private intern(base: TermId, key: string | number, term: Term): TermId {
    const table = this.built[base + 1] ?? new Map<string | number, TermId>();
    this.built[base + 1] = table;

    const id = table.get(key) ?? this.terms.push(term) - 1;
    table.set(key, id);
    return id;
  }
}
