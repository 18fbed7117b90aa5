// A language describes values with these, and the resolver works out later which symbol each one means.
import type { BoxShape, DefinitionId } from '../../parse/parsed-file.js';
import type { SyntaxNode } from '../../parse/syntax-node.js';
import type { Scope } from './scope.js';

export interface NameExpr {
  op: 'name';
  name: string;
  scope: Scope;
  /** Its offset, which decides between declarations that shadow each other. */
  at: number;
  /** It names a type, module or method, which a local variable cannot hide. */
  skipsVariables: boolean;
}

export type Expr =
  | NameExpr
  | { op: 'unknown' | 'nothing' }
  | { op: 'definition'; id: DefinitionId }
  | { op: 'definedAt'; node: SyntaxNode }
  | { op: 'module' | 'package'; name: string }
  | { op: 'member'; of: Expr; name: string }
  | { op: 'applied'; callee: Expr; args: Expr[]; labels: string[] }
  | { op: 'call' | 'at' | 'parameter'; of: Expr; number: number }
  | { op: 'instance' | 'type' | 'super'; of: Expr }
  | { op: 'box' | 'unbox'; of: Expr; shape: BoxShape }
  | { op: 'tuple' | 'either' | 'agreed' | 'signature'; parts: Expr[] };

export const unknown: Expr = { op: 'unknown' };

/** A null value. It has no members, so it never contradicts another value of the same variable. */
export const nothing: Expr = { op: 'nothing' };

/** Whatever is defined at a node, which may not have been visited yet: a function, a class, an object. */
export const definedAt = (node: SyntaxNode): Expr => ({ op: 'definedAt', node });

/** What the language's module resolver makes of a specifier. */
export const moduleOf = (name: string): Expr => ({ op: 'module', name });

/** A package by its full dotted name. The empty name is the one above all others. */
export const packageNamed = (name: string): Expr => ({ op: 'package', name });

export const member = (of: Expr, name: string): Expr => (of === unknown ? of : { op: 'member', of, name });

/** The overload of `callee` that takes these arguments. An argument with no label among labelled ones has `_`. */
export const applied = (callee: Expr, args: Expr[], labels: string[] = []): Expr =>
  callee === unknown ? callee : { op: 'applied', callee, args, labels };

/** The result of calling or constructing it. An arity of -1 is unknown. */
export const resultOf = (of: Expr, arity = -1): Expr => (of === unknown ? of : { op: 'call', of, number: arity });

export const instanceOf = (of: Expr): Expr => (of === unknown ? of : { op: 'instance', of });

/** Prefers a type or module where a value has the same name. Of an instance, gives its type. */
export const asType = (of: Expr): Expr => (of === unknown ? of : { op: 'type', of });

/** An instance of a type whose members are looked up from its bases on. */
export const superOf = (of: Expr): Expr => ({ op: 'super', of });

export const boxOf = (of: Expr, shape: BoxShape): Expr => (of === unknown ? of : { op: 'box', of, shape });

/** The content of a wrapper, if it has this shape. */
export const unbox = (of: Expr, shape: BoxShape): Expr => (of === unknown ? of : { op: 'unbox', of, shape });

/** What indexing a sequence or a map gives. */
export const elementOf = (of: Expr): Expr => either(unbox(of, 'many'), unbox(of, 'map'));

export const tupleOf = (parts: Expr[]): Expr => ({ op: 'tuple', parts });

/** One part of a tuple. */
export const partOf = (of: Expr, index: number): Expr => (of === unknown ? of : { op: 'at', of, number: index });

/** A function that is known only by its type. */
export const signatureOf = (result: Expr, parameters: Expr[]): Expr => ({
  op: 'signature',
  parts: [result, ...parameters],
});

/** The value that a function or signature declares for a parameter, which types a callback's own parameters. */
export const parameterOf = (of: Expr, index: number): Expr =>
  of === unknown ? of : { op: 'parameter', of, number: index };

/** The first that can be resolved. */
export const either = (...parts: Expr[]): Expr => ({ op: 'either', parts });

/** The value that all of them share, as with a variable's assignments or a union's sides. */
export const agreed = (parts: Expr[]): Expr => ({ op: 'agreed', parts });
