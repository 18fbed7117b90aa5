import type { FileRole, SourceFile } from '../project.js';
import { isProgrammingLanguage } from './languages.js';
import { readSourceFile } from './read-source-file.js';

/** Languages that most repositories use only around their product. */
const GLUE = new Set(['shell', 'batch', 'powershell', 'sql', 'nix', 'hcl']);
const GLUE_SHARE = 0.3;

const STAND_INS: FileRole[] = ['script', 'example'];
const STAND_INS_ON_REQUEST: FileRole[] = ['vendored', 'migration', 'locale', 'fixture', 'generated'];

/** Corrects the roles that only the whole repository can decide. */
export function settleRoles(root: string, files: SourceFile[], wasAskedFor: (path: string) => boolean): SourceFile[] {
  const promoted = new Set(findStandIns(files, wasAskedFor));
  const settled = files.map((file): SourceFile => {
    if (!promoted.has(file)) return file;
    return { ...(readSourceFile(root, file.path) ?? file), role: 'source' };
  });

  return readHeadersAsCpp(demoteGlue(settled));
}

/** Where a repository's only code lies under `scripts/` or `examples/`, that code is its subject. */
function findStandIns(files: SourceFile[], wasAskedFor: (path: string) => boolean): SourceFile[] {
  const code = files.filter((file) => isProgrammingLanguage(file.language) && file.lines > 0);
  const source = code.filter((file) => file.role === 'source');
  if (source.some((file) => !GLUE.has(file.language))) return [];

  const candidates = [
    code.filter((file) => STAND_INS.includes(file.role) && !/(?:^|\/)\./.test(file.path)),
    code.filter((file) => STAND_INS_ON_REQUEST.includes(file.role) && wasAskedFor(file.path)),
  ];
  return candidates.find((group) => totalLines(group) > totalLines(source)) ?? [];
}

function demoteGlue(files: SourceFile[]): SourceFile[] {
  const source = files.filter((file) => file.role === 'source');
  const glue = new Set(source.filter((file) => GLUE.has(file.language)));
  if (totalLines([...glue]) >= totalLines(source) * GLUE_SHARE) return files;

  return files.map((file) => (glue.has(file) ? { ...file, role: 'script' } : file));
}

/** A header that shows no sign of either language belongs to C++ where there is C++ and no C. */
function readHeadersAsCpp(files: SourceFile[]): SourceFile[] {
  const units = files.filter((file) => file.role === 'source' && !file.path.endsWith('.h'));
  const languages = new Set(units.map((file) => file.language));
  if (languages.has('c') || !languages.has('cpp')) return files;

  return files.map((file) => (file.language === 'c' && file.path.endsWith('.h') ? { ...file, language: 'cpp' } : file));
}

function totalLines(files: SourceFile[]): number {
  return files.reduce((sum, file) => sum + file.lines, 0);
}
