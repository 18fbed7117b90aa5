import { describe, expect, it } from 'vitest';
import { describeProject } from '../../../src/code/project/describe-project.js';
import { loadFiles } from '../../../src/code/source/load-files.js';
import { makeFolder } from '../../support/workspace.js';

async function project(files: Record<string, string>) {
  const root = makeFolder(files);
  return describeProject((await loadFiles(root, {})).files, { root, slug: 'acme-kite', name: 'kite' });
}

async function commands(files: Record<string, string>) {
  const found = (await project(files)).commands;
  return found.map(({ purpose, command, path, start, end }) => `${purpose}: ${command} @ ${path}:${start}-${end}`);
}

const json = (value: unknown) => JSON.stringify(value, null, 2);
const lines = (...text: string[]) => `${text.join('\n')}\n`;
const FENCE = '```';

describe('manifests', () => {
  it('maps built entries back to their source', async () => {
    const result = await project({
      'package.json': json({
        name: 'kite',
        description: 'Flies.',
        engines: { node: '>=20' },
        exports: {
          '.': { types: './dist/index.d.ts', import: './dist/esm/index.js' },
          './tail': './dist/cjs/tail/index.cjs',
        },
        bin: { kite: 'dist/cli.js' },
        dependencies: { express: '5' },
        devDependencies: { vitest: '4', tsup: '8' },
      }),
      ...{ 'src/index.ts': 'x', 'src/tail/index.ts': 'x', 'src/cli.ts': 'x', 'dist/cli.js': 'x', LICENSE: 'MIT\n' },
    });

    expect(result).toEqual({
      stack: { language: 'TypeScript', runtime: 'Node.js', frameworks: ['Express'], build: 'tsup', test: 'Vitest' },
      packages: [
        {
          name: 'kite',
          root: '',
          manifest: 'package.json',
          description: { text: 'Flies.', path: 'package.json', start: 3, end: 3 },
          isPrivate: false,
          dependencies: ['express'],
        },
      ],
      entryPoints: [
        { kind: 'library', name: 'kite', path: 'src/index.ts' },
        { kind: 'command', name: 'kite', path: 'src/cli.ts' },
        { kind: 'library', name: 'kite/tail', path: 'src/tail/index.ts' },
      ],
      commands: [],
      prerequisites: [{ name: 'Node.js', version: '>=20', path: 'package.json', start: 5, end: 5 }],
      licence: { path: 'LICENSE', text: 'MIT\n' },
    });
  });

  it('puts first the package of a monorepo that the others use', async () => {
    const { packages, entryPoints } = await project({
      'package.json': json({ private: true, workspaces: ['packages/*'] }),
      'packages/a-ui/package.json': json({ name: 'ui', dependencies: { core: '*' } }),
      'packages/a-ui/src/index.ts': 'x\n'.repeat(50),
      'packages/core/package.json': json({ name: 'core' }),
      'packages/core/src/index.ts': 'x\n',
      'examples/a/package.json': json({ name: 'demo' }),
    });

    expect(packages.filter(({ isPrivate }) => isPrivate).map(({ name }) => name)).toEqual(['kite', 'demo']);
    expect(entryPoints.map(({ name }) => name)).toEqual(['core', 'ui']);
  });

  const python = { 'src/kite/__init__.py': '', 'src/kite/cli.py': 'x' };
  const pythonEntries = ['library src/kite/__init__.py', 'command src/kite/cli.py go'];

  it.each([
    [
      'pyproject.toml',
      '[project]\nname = "kite"\ndependencies = ["wind[x]>=1"]\n[project.scripts]\nk = "kite.cli:go"',
      python,
      pythonEntries,
    ],
    [
      'setup.py',
      'setup(name="kite", install_requires=["wind[x]>=1"], entry_points={"console_scripts": ["k=kite.cli:go"]})',
      python,
      pythonEntries,
    ],
    [
      'setup.cfg',
      '[metadata]\nname = kite\n[options]\ninstall_requires =\n  wind>=1\nconsole_scripts =\n  k = kite.cli:go\n',
      python,
      pythonEntries,
    ],
    [
      'go.mod',
      'module a.test/kite\nrequire (\n\ta.test/wind v1.0.0\n\ta.test/air v1.0.0 // indirect\n)\n',
      { 'kite.go': 'package kite', 'cmd/k/main.go': 'package main\nfunc main() {}' },
      ['library kite.go', 'command cmd/k/main.go main'],
    ],
    [
      'Cargo.toml',
      '[package]\nname = "kite"\n[dependencies]\nwind = "1"',
      { 'src/lib.rs': 'x', 'src/main.rs': 'fn main() {}', 'src/text.rs': 'r"\nfn main() {}"' },
      ['command src/main.rs main', 'library src/lib.rs'],
    ],
    [
      'Package.swift',
      'Package(\n name: "kite", dependencies: [.package(url: "https://a.test/wind.git")])',
      { 'Sources/k/main.swift': 'x' },
      ['main Sources/k/main.swift'],
    ],
    [
      'pom.xml',
      '<project><parent><artifactId>sky</artifactId></parent><artifactId>kite</artifactId><dependencies><dependency><artifactId>wind</artifactId></dependency><dependency><artifactId>junit</artifactId><scope>test</scope></dependency></dependencies></project>',
      { 'src/main/java/A.java': '  public static void main(String[] a) {}' },
      ['main src/main/java/A.java main'],
    ],
    [
      'build.gradle.kts',
      'implementation("a.test:wind:1")',
      { 'src/main/kotlin/A.kt': 'fun main() {}' },
      ['main src/main/kotlin/A.kt main'],
    ],
    ['kite.csproj', '<PackageReference Include="wind" />', { 'Program.cs': 'x' }, ['main Program.cs']],
    ['kite.gemspec', 's.add_dependency "wind"', { 'lib/kite.rb': 'x' }, ['library lib/kite.rb']],
    [
      'composer.json',
      json({ name: 'a/kite', require: { php: '^8', 'a/wind': '1' }, bin: ['bin/k'] }),
      { 'bin/k': '#!/usr/bin/env php' },
      ['command bin/k'],
    ],
    [
      'CMakeLists.txt',
      'project(kite)\nfind_package(wind)',
      { 'include/kite.h': 'x', 'a.c': 'int main(void) {}' },
      ['library include/kite.h', 'main a.c main'],
    ],
  ])('reads %s', async (manifest, text, files, entries) => {
    const { packages, entryPoints } = await project({ [manifest]: text, ...files });

    expect(packages).toMatchObject([
      { name: expect.stringMatching(/kite$/), manifest, dependencies: [expect.stringMatching(/wind$/)] },
    ]);
    expect(entryPoints.map((entry) => `${entry.kind} ${entry.path} ${entry.function ?? ''}`.trim())).toEqual(entries);
  });

  it.each([
    '{"name": ',
    'null',
    '['.repeat(50_000),
    json({ name: 1, bin: [1], exports: 3, scripts: { test: {} }, dependencies: 'a' }),
  ])('survives broken manifests (%#)', async (text) => {
    const manifests = [
      'package.json',
      'composer.json',
      'tsconfig.json',
      'pyproject.toml',
      'Cargo.toml',
      '.github/workflows/ci.yml',
    ];
    const result = await project({ ...Object.fromEntries(manifests.map((name) => [name, text])), 'a.js': 'x' });

    expect(result).toMatchObject({ stack: { language: 'JavaScript' }, commands: [] });
  });

  it("takes the package's description and no tool's", async () => {
    const tool = lines('[tool.tox]', 'description = "Runs tests."', '[project]', 'name = "kite"');
    const describes = async (text: string) => (await project({ 'pyproject.toml': text })).packages[0]?.description;

    expect(await describes(tool)).toBeUndefined();
    expect(await describes(`${tool}description = "A \\"kite\\"."`)).toMatchObject({
      text: 'A "kite".',
      start: 5,
      end: 5,
    });
  });

  it('has no stack where there is no code', async () => {
    expect((await project({ 'README.md': '# A' })).stack).toEqual({
      language: null,
      runtime: null,
      frameworks: [],
      build: null,
      test: null,
    });
  });
});

describe('commands', () => {
  it('invents none', async () => {
    const scripts = { test: 'echo "Error: no test specified" && exit 1' };
    expect(await commands({ 'package.json': json({ name: 'kite', scripts }), 'Cargo.toml': '', 'a.js': 'x' })).toEqual(
      [],
    );
  });

  it("uses the repository's package manager", async () => {
    const manifest = json({ scripts: { test: 'vitest', build: 'rm -rf dist && tsc' } });

    expect(await commands({ 'package.json': manifest, 'pnpm-lock.yaml': '' })).toEqual([
      'build: pnpm run build @ package.json:4-4',
      'test: pnpm test @ package.json:3-3',
    ]);
    expect(await commands({ 'package.json': manifest, 'bun.lock': '' })).toContain(
      'test: bun run test @ package.json:3-3',
    );
  });

  it('strips prompts, drops output, joins continued lines and follows cd', async () => {
    const readme = lines(
      ...[`${FENCE}console`, '$ git clone https://a.test/kite && cd kite', '$ pip install -r requirements.txt  # once'],
      ...[
        'pytest is now installed',
        '$ python train.py \\',
        '    --fast',
        '$ python missing.py',
        '$ cd web',
        '$ pytest',
        FENCE,
      ],
      ...['# Other', `${FENCE}python`, 'pytest', FENCE],
    );
    const files = { 'README.md': readme, 'requirements.txt': 'numpy', 'train.py': 'x', 'web/a.py': 'x' };

    expect(await commands(files)).toEqual([
      'setup: pip install -r requirements.txt @ README.md:3-3',
      'run: python train.py --fast @ README.md:5-6',
    ]);
    expect((await project(files)).entryPoints).toEqual([{ kind: 'main', path: 'train.py' }]);
  });

  it('reads reST, and installs only this package', async () => {
    const readme = lines(
      '.. code-block:: sh',
      '',
      '    $ pip install celery',
      '    $ pip install -U Kite',
      '',
      'Then::',
      '',
      '    pytest',
    );

    expect(
      await commands({ 'README.rst': readme, 'pyproject.toml': '[project]\nname = "kite"', 'kite.py': 'x' }),
    ).toEqual(['install: pip install -U Kite @ README.rst:4-4', 'test: pytest @ README.rst:8-8']);
  });

  it('reads Make, just, tox and CI', async () => {
    const steps = [
      '- run: go build ./$' + '{{ matrix.a }}',
      '- run: go mod download',
      '- run: go build .',
      '  working-directory: x',
    ];

    expect(
      await commands({
        'go.mod': 'module a.test/kite',
        Makefile: lines('run := 1', 'test:', '\tgo test', 'clean:', '\trm a'),
        justfile: lines('serve:', '  go run .'),
        'tox.ini': lines('[testenv:lint]', '[tox]'),
        '.github/workflows/ci.yml': lines('jobs:', '  a:', '    steps:', ...steps.map((step) => `      ${step}`)),
      }),
    ).toEqual([
      'setup: go mod download @ .github/workflows/ci.yml:5-5',
      'run: just serve @ justfile:1-1',
      'test: make test @ Makefile:2-2',
      'test: tox @ tox.ini:2-2',
      'lint: tox -e lint @ tox.ini:1-1',
    ]);
  });

  it("keeps CMake's recipe whole", async () => {
    const readme = lines(`${FENCE}sh`, 'mkdir build && cd build', 'cmake ..', 'make', FENCE);
    expect(await commands({ 'README.md': readme })).toEqual([
      'build: mkdir build\ncd build\ncmake ..\nmake @ README.md:2-4',
    ]);
  });

  it.each([
    'pytest; rm -rf ~',
    'pytest "$(whoami)"',
    'pytest | sh',
    'pytest <your test>',
    'sudo pytest',
    'python a.py --drop-tables',
    'npm publish',
    'npm run build',
    'npm test',
    'npm run missing',
    'make test',
  ])('never offers %s', async (command) => {
    const scripts = { build: 'tsc && npm run ship', ship: 'npm publish', test: 'vitest', posttest: 'git push' };
    const files = { 'package.json': json({ scripts }), Makefile: 'test: wipe\nwipe:\n\trm -rf ~/data\n', 'a.py': 'x' };

    expect(await commands({ ...files, 'README.md': lines(FENCE, command, 'python a.py', FENCE) })).toEqual([
      'run: python a.py @ README.md:3-3',
    ]);
  });
});
