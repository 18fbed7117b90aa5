// Writes the declarations of the package's exports into lib/types.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lib, root } from './paths.mjs';

const types = join(lib, 'types');
const typescript = join(root, 'node_modules', 'typescript');
const { bin } = JSON.parse(readFileSync(join(typescript, 'package.json'), 'utf8'));
const project = join(root, 'scripts', 'tsconfig.types.json');

execFileSync(process.execPath, [join(typescript, bin.tsc), '--project', project], { stdio: ['ignore', 2, 2] });

// tsc declares every module that the code imports, and few of those appear in a public type.
const reached = new Set([join(types, 'index.d.ts')]);
for (const file of reached) {
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/["'](\.[^"']*)\.js["']/g)) {
    const declaration = join(dirname(file), `${path}.d.ts`);
    if (existsSync(declaration)) reached.add(declaration);
  }
}

for (const path of readdirSync(types, { recursive: true })) {
  if (path.endsWith('.d.ts') && !reached.has(join(types, path))) rmSync(join(types, path));
}
