// Writes the declarations of the package's exports into lib/types.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';

if (existsSync(join(root, 'src', 'index.ts'))) {
  const typescript = join(root, 'node_modules', 'typescript');
  const { bin } = JSON.parse(readFileSync(join(typescript, 'package.json'), 'utf8'));
  const project = join(root, 'scripts', 'tsconfig.types.json');

  execFileSync(process.execPath, [join(typescript, bin.tsc), '--project', project], { stdio: ['ignore', 2, 2] });
}
