// Installs and builds whatever is missing or stale. It needs only Node, and keeps stdout free for the command that follows.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { lib, root } from './paths.mjs';
import { repairGlobalInstall } from './repair-global-install.mjs';
import { withSetupLock } from './setup-lock.mjs';

const STAMP = join(lib, '.build-stamp');
const BUILD_INPUTS = ['package.json', 'package-lock.json', 'tsconfig.json'];
const BUILD_FOLDERS = ['src', 'scripts'];

// npm hands its own flags down to scripts. These would send our install elsewhere, or leave out what the build needs.
const INHERITED =
  /^npm_config_(?:global|location|(?:global_|local_)?prefix|omit|only|production|dry[_-]run|package[_-]lock.*|workspaces?|bin[_-]links|install[_-](?:strategy|links))$/i;

const force = process.argv.includes('--force');

requireNode();
if (force || !isInstalled() || !isBuilt()) {
  await withSetupLock(() => {
    if (!isInstalled()) install();
    if (force || !isBuilt()) build();
  });
}
repairGlobalInstall();

function requireNode() {
  const wanted = readJson('package.json').engines.node.replace('>=', '');
  const [major, minor] = process.versions.node.split('.').map(Number);
  const [leastMajor, leastMinor] = wanted.split('.').map(Number);

  if (major < leastMajor || (major === leastMajor && minor < leastMinor)) {
    fail(`this is Node ${process.versions.node}`, `Install Node ${wanted} or later.`);
  }
}

function isInstalled() {
  const locked = Object.entries(readJson('package-lock.json').packages).filter(([path]) => path !== '');

  return locked.every(([path, { version, optional }]) => {
    const manifest = join(path, 'package.json');
    return existsSync(join(root, manifest)) ? readJson(manifest).version === version : optional === true;
  });
}

function install() {
  if (lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    fail(
      'node_modules is out of date, and is a link to a folder that others may use',
      'Update that folder, or remove the link.',
    );
  }

  console.error('Installing dependencies');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

  // Without scripts, `prepare` does not run, and so does not start this file again.
  const args = [
    'ci',
    '--ignore-scripts',
    '--include=dev',
    '--include=optional',
    '--global=false',
    '--no-audit',
    '--no-fund',
  ];
  const npm = process.env.npm_execpath ?? '';
  const isDone =
    basename(npm) === 'npm-cli.js'
      ? run(process.execPath, [npm, ...args], { env })
      : run('npm', args, { env, shell: process.platform === 'win32' });

  if (!isDone) fail('the dependencies could not be installed', 'Check your connection, and that `npm ci` works here.');
}

function isBuilt() {
  return existsSync(join(lib, 'cli.js')) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hashInputs();
}

function build() {
  console.error('Building');
  const inputs = hashInputs();

  if (!run(process.execPath, [join(root, 'scripts', 'build.mjs')])) fail('the build failed', 'Fix the errors above.');
  writeFileSync(STAMP, inputs);
}

// By content, because a checkout or a copy changes every file's time.
function hashInputs() {
  const hash = createHash('sha256');
  const files = [
    ...BUILD_INPUTS.map((name) => join(root, name)),
    ...BUILD_FOLDERS.flatMap((name) => filesIn(join(root, name))),
  ];

  for (const file of files.sort()) hash.update(`${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return filesIn(join(folder, entry.name));
    return entry.isFile() ? [join(folder, entry.name)] : [];
  });
}

function run(command, args, options = {}) {
  return spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options }).status === 0;
}

function readJson(path) {
  return JSON.parse(readFileSync(join(root, path), 'utf8'));
}

function fail(cause, fix) {
  console.error(`error: ${cause}\n  = ${fix}`);
  process.exit(1);
}
