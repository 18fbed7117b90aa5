// Copies the tree-sitter runtime and the grammars that are used into lib/wasm, with their licences.
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { lib, root } from './paths.mjs';

const collected = 'c c_sharp cpp go java javascript php python ruby rust swift tsx typescript'.split(' ');

const packages = {
  'web-tree-sitter': ['web-tree-sitter.wasm'],
  '@repomix/tree-sitter-wasms': collected.map((name) => `out/tree-sitter-${name}.wasm`),
  '@tree-sitter-grammars/tree-sitter-kotlin': ['tree-sitter-kotlin.wasm'],
};

const target = join(lib, 'wasm');
mkdirSync(target, { recursive: true });

for (const [name, files] of Object.entries(packages)) {
  const folder = join(root, 'node_modules', name);

  for (const file of files) copyFileSync(join(folder, file), join(target, file.split('/').at(-1)));
  copyFileSync(join(folder, 'LICENSE'), join(target, `LICENSE-${name.split('/').at(-1)}.txt`));
}
