import type { EntryPoint, Package, Prerequisite, SourceFile, Stated } from '../project.js';
import type { FileIndex } from './file-index.js';

export type Ecosystem = 'npm' | 'python' | 'go' | 'cargo' | 'swift' | 'jvm' | 'dotnet' | 'ruby' | 'php' | 'cmake';

/** What one manifest file says. */
export interface ManifestFacts {
  name: string | undefined;
  description?: Package['description'];
  isPrivate?: boolean;
  dependencies: string[];
  devDependencies?: string[];
  entryPoints?: EntryPoint[];
  prerequisites?: Prerequisite[];
  /** The build tool's name. */
  build?: string;
}

export type ManifestReader = (file: SourceFile, index: FileIndex) => ManifestFacts;

/** A package, with all that its manifests say. */
export interface Manifest extends Package {
  ecosystem: Ecosystem;
  devDependencies: string[];
  entryPoints: EntryPoint[];
  prerequisites: Prerequisite[];
  build: string | undefined;
  /** The lines of source under its root. */
  weight: number;
}

/** The prerequisite that a stated version makes, if there is one. `prefix` marks a version as the least. */
export function requires(name: string, found: (Stated & { text: string }) | undefined, prefix = ''): Prerequisite[] {
  if (!found) return [];

  const { text, ...place } = found;
  return [{ name, version: prefix + text, ...place }];
}

/** An entry point, if its file was found. */
export function entryAt(path: string | undefined, entry: Omit<EntryPoint, 'path'>): EntryPoint[] {
  return path === undefined ? [] : [{ ...entry, path }];
}
