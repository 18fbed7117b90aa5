import { LIMITS } from '../../base/limits.js';
import { type Term, type TermId, UNKNOWN, WHOLE_MODULE } from '../parse/parsed-file.js';
import { acceptsArity, chooseOverload } from './choose.js';
import { fitOverloads } from './fit-overloads.js';
import { Lookup, moduleValue } from './lookup.js';
import { type Entity, isCallable, isHolder, isType, type Unit, type Value, type Want } from './model.js';

const MAX_DEPTH = LIMITS.nesting * 3;
const MAX_ALIAS_STEPS = 16;
const WANT_SLOTS: Record<Want, number> = { value: 0, type: 1, call: 2 };

/** Works out what terms mean. Each is evaluated once for each kind of use, which keeps resolution linear. */
export class Evaluator {
  lookup = new Lookup(this);
  private known = new Map<Unit, (Value | null | undefined)[]>();
  private depth = 0;

  /** Drops every answer, after members or bases were added that could change them. */
  forget(): void {
    this.known = new Map();
    this.lookup = new Lookup(this);
  }

  /** Runs a step that may lead to others, unless the chain is already too long for the stack. */
  nested<Result>(step: () => Result): Result | undefined {
    if (this.depth >= MAX_DEPTH) return undefined;

    this.depth++;
    const result = step();
    this.depth--;
    return result;
  }

  evaluate(unit: Unit, id: TermId, want: Want): Value | undefined {
    const term = id === UNKNOWN ? undefined : unit.parsed.terms[id];
    if (!term) return undefined;

    let known = this.known.get(unit);
    if (!known) {
      known = new Array(unit.parsed.terms.length * 3);
      this.known.set(unit, known);
    }

    const slot = id * 3 + WANT_SLOTS[want];
    if (known[slot] === undefined) {
      // A term that depends on itself meets this mark, and so stays unknown.
      known[slot] = null;
      known[slot] = this.nested(() => this.evaluateTerm(unit, term, want)) ?? null;
    }
    return known[slot] ?? undefined;
  }

  /** What a variable holds, a callable returns, or an alias stands for. */
  contentOf(entity: Entity, want: Want = 'value'): Value | undefined {
    if (entity.symbol.kind === 'variant' && entity.owner) return { kind: 'instance', type: entity.owner };
    return this.evaluate(entity.unit, entity.definition.value ?? UNKNOWN, want);
  }

  /** Follows variables to what they hold. An object with members of its own is as far as that goes. */
  settle(start: Value | undefined, want: Want = 'value'): Value | undefined {
    let value = start;

    for (let step = 0; step < MAX_ALIAS_STEPS; step++) {
      if (value?.kind !== 'entity' || !isHolder(value) || value.members) return value;
      value = this.contentOf(value, want);
    }
    return undefined;
  }

  /** The definition or signature that calling a term runs. */
  callee(unit: Unit, id: TermId, arity: number): Value | undefined {
    const named = this.evaluate(unit, id, 'call');
    if (named?.kind === 'entity' && named.symbol.kind === 'variant') return named;

    const value = this.throughModules(named, 'call');
    if (value?.kind === 'overloads') return chooseOverload(value.candidates, arity);
    if (value?.kind === 'super') return this.lookup.lineage(value.type)[1];
    return value?.kind === 'entity' && isCallable(value) && !acceptsArity(value, arity) ? undefined : value;
  }

  /** The type that a term names, through any aliases. */
  typeNamed(unit: Unit, id: TermId): Entity | undefined {
    const instance = this.instantiate(this.evaluate(unit, id, 'type'));
    return instance?.kind === 'instance' ? instance.type : undefined;
  }

  private evaluateTerm(unit: Unit, term: Term, want: Want): Value | undefined {
    switch (term[0]) {
      case 'name':
        return this.lookup.name(unit, term[1], term[2], want);
      case 'definition':
        return unit.entities[term[1]]?.original ?? unit.entities[term[1]];
      case 'module':
        return moduleValue(unit.family, unit.family.resolver.resolve(term[1], unit.file.path));
      case 'package':
        return unit.family.packages.get(term[1]);
      case 'member':
        return this.member(unit, term[1], term[2], want);
      case 'call':
        return this.result(this.callee(unit, term[1], term[2]));
      case 'applied': {
        const [, callee, labels, ...args] = term;
        return fitOverloads(this, unit, this.evaluate(unit, callee, 'call'), labels, args);
      }
      case 'parameter':
        return this.parameter(this.callee(unit, term[1], -1), term[2]);
      case 'instance':
        return this.instantiate(this.evaluate(unit, term[1], 'type'));
      case 'type': {
        const value = this.evaluate(unit, term[1], 'type');
        return value?.kind === 'instance' ? value.type : value;
      }
      case 'super': {
        const type = this.typeNamed(unit, term[1]);
        return type && { kind: 'super', type };
      }
      case 'box': {
        const content = this.held(unit, term[1]);
        return content && { kind: 'box', shape: term[2], content };
      }
      case 'unbox': {
        // A named slice or map has methods of its own, and elements too.
        const held = this.held(unit, term[1]);
        const box = held?.kind === 'instance' ? this.contentOf(held.type) : held;
        return box?.kind === 'box' && box.shape === term[2] ? box.content : undefined;
      }
      case 'at': {
        const tuple = this.held(unit, term[1]);
        return tuple?.kind === 'tuple' ? this.held(tuple.unit, tuple.parts[term[2]] ?? UNKNOWN) : undefined;
      }
      default:
        return this.evaluateGroup(unit, term, want);
    }
  }

  private evaluateGroup(
    unit: Unit,
    [op, ...parts]: Extract<Term, [string, ...TermId[]]>,
    want: Want,
  ): Value | undefined {
    if (op === 'tuple' || op === 'signature') return { kind: op, unit, parts };

    if (op === 'either') {
      const id = parts.find((part) => this.evaluate(unit, part, want));
      return this.evaluate(unit, id ?? UNKNOWN, want);
    }

    const [first, ...others] = parts.map((part) => this.settle(this.evaluate(unit, part, want), want));
    return others.every((other) => isSame(first, other)) ? first : undefined;
  }

  private held(unit: Unit, id: TermId): Value | undefined {
    return this.settle(this.evaluate(unit, id, 'value'));
  }

  private member(unit: Unit, ofTerm: TermId, name: string, want: Want): Value | undefined {
    const of = this.evaluate(unit, ofTerm, want === 'type' ? 'type' : 'value');
    const found = of && this.lookup.member(of, name, want);
    if (found !== undefined) return found ?? undefined;

    const box = this.settle(of);
    const methods = box?.kind === 'box' ? unit.family.linking.boxMethods?.[box.shape] : undefined;
    const shape = methods && Object.hasOwn(methods, name) ? methods[name] : undefined;
    if (box?.kind !== 'box' || !shape) return undefined;
    return { kind: 'builtin', result: shape === 'content' ? box.content : { ...box, shape } };
  }

  private result(callee: Value | undefined): Value | undefined {
    if (callee?.kind === 'builtin') return callee.result;
    if (callee?.kind === 'signature') return this.held(callee.unit, callee.parts[0] ?? UNKNOWN);
    if (callee?.kind !== 'entity') return undefined;

    return isType(callee) ? this.instantiate(callee) : this.settle(this.contentOf(callee));
  }

  private parameter(callee: Value | undefined, index: number): Value | undefined {
    if (index < 0) return undefined;
    if (callee?.kind === 'signature') return this.held(callee.unit, callee.parts[index + 1] ?? UNKNOWN);
    if (callee?.kind !== 'entity') return undefined;

    const runs = isType(callee) ? this.lookup.member(callee, 'constructor', 'call') : callee;
    return runs?.kind === 'entity' ? this.held(runs.unit, runs.definition.accepts?.[index] ?? UNKNOWN) : undefined;
  }

  /** What a module is when it is called or constructed. `module.exports = require(…)` passes that on, any number of times. */
  private throughModules(start: Value | undefined, want: Want): Value | undefined {
    let value = this.settle(start, want);

    for (let step = 0; value?.kind === 'module' && step < MAX_ALIAS_STEPS; step++) {
      value = this.settle(this.lookup.member(value, WHOLE_MODULE, want) ?? undefined, want);
    }
    return value;
  }

  private instantiate(named: Value | undefined): Value | undefined {
    const type = this.throughModules(named, 'type');
    if (type?.kind !== 'entity') return undefined;

    const isAlias = type.symbol.kind === 'type' && !type.members && type.bases.length === 0;
    if (isAlias) return this.contentOf(type);

    // A function with a prototype is a type too.
    return isType(type) || type.members || type.bases.length > 0 ? { kind: 'instance', type } : undefined;
  }
}

function isSame(first: Value | undefined, second: Value | undefined): boolean {
  let [a, b] = [first, second];
  while (a?.kind === 'box' && b?.kind === 'box' && a.shape === b.shape) [a, b] = [a.content, b.content];

  return a?.kind === 'instance' && b?.kind === 'instance' ? a.type === b.type : a === b;
}
