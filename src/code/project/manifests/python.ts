import type { EntryPoint, SourceFile } from '../../project.js';
import { folderOf, pathIn } from '../../source/path-parts.js';
import { captureAll, type FileIndex, findStated } from '../file-index.js';
import { entriesAt, keysAt, readToml, textAt, textsAt, tomlDescription, valueAt } from '../loose-data.js';
import { entryAt, type ManifestFacts, requires } from '../manifest.js';

const IMPORT_ROOTS = ['src', '', 'lib', 'python'];
const BACKENDS = ['Poetry', 'Hatch', 'Flit', 'PDM', 'maturin', 'scikit', 'uv', 'setuptools'];
const SCRIPT = /^([\w.-]+) ?= ?([\w.]+:[\w.]+)/;

export function readPyproject(file: SourceFile, index: FileIndex): ManifestFacts {
  const data = readToml(file);
  const poetry = valueAt(data, 'tool', 'poetry');
  const name = textAt(data, 'project', 'name') ?? textAt(poetry, 'name');

  const groups = [...entriesAt(data, 'dependency-groups'), ...entriesAt(data, 'project', 'optional-dependencies')];
  const scripts = [...entriesAt(data, 'project', 'scripts'), ...entriesAt(poetry, 'scripts')];
  const backend = textAt(data, 'build-system', 'build-backend') ?? '';
  const version = /^(?:requires-python|python) *= *["']([^"'\n]+)["']/m;

  return {
    name,
    description: tomlDescription(file, data, 'project') ?? tomlDescription(file, data, 'tool.poetry'),
    isPrivate: valueAt(poetry, 'package-mode') === false || file.text.includes('Private :: Do Not Upload'),
    dependencies: requirementNames([
      ...textsAt(data, 'project', 'dependencies'),
      ...keysAt(poetry, 'dependencies').filter((key) => key !== 'python'),
    ]),
    devDependencies: [...requirementNames(groups.flatMap(([, list]) => textsAt(list))), ...keysAt(data, 'tool')],
    entryPoints: findEntries(file, index, name, scripts),
    prerequisites: requires('Python', findStated(file, version)),
    build: BACKENDS.find((tool) => backend.startsWith(tool.toLowerCase())),
  };
}

export function readSetupCfg(file: SourceFile, index: FileIndex): ManifestFacts {
  const listed = (key: string): string[] => {
    const value = new RegExp(`^${key} *=(.*(?:\\n[ \\t].*)*)`, 'm').exec(file.text)?.[1] ?? '';
    return value.split('\n').map((line) => line.trim());
  };
  const name = listed('name')[0] || undefined;

  return {
    name,
    description: findStated(file, /^description *= *(?!file:)(\S.*)/m),
    dependencies: requirementNames(listed('install_requires')),
    entryPoints: findEntries(file, index, name, parseScripts(listed('console_scripts'))),
    prerequisites: requires('Python', findStated(file, /^python_requires *= *(\S.*)/m)),
    build: name && 'setuptools',
  };
}

export function readSetupPy(file: SourceFile, index: FileIndex): ManifestFacts {
  const listed = (key: string): string[] => {
    const list = new RegExp(`${key}["']? ?[=:] ?\\[((?:[^\\][]|\\[[\\w, -]*\\]){0,5000})`).exec(file.text)?.[1] ?? '';
    return captureAll(list, /["']([^"'\n]+)["']/g);
  };
  const name = /\bname ?= ?["']([\w.-]+)["']/i.exec(file.text)?.[1];

  return {
    name,
    description: findStated(file, /\bdescription ?= ?(?:"([^"\n]+)"|'([^'\n]+)')/i),
    dependencies: requirementNames(listed('install_requires')),
    devDependencies: requirementNames(listed('tests_require')),
    entryPoints: findEntries(file, index, name, parseScripts(listed('console_scripts'))),
    prerequisites: requires('Python', findStated(file, /\bpython_requires ?= ?["']([^"'\n]+)["']/)),
    build: 'setuptools',
  };
}

export function readRequirements(file: SourceFile): ManifestFacts {
  return { name: undefined, dependencies: requirementNames(file.text.split('\n')) };
}

/** The importable packages at the top of a project. */
export function findPythonPackages(root: string, index: FileIndex): EntryPoint[] {
  const prefix = pathIn(root, '');

  return index.codeUnder(root).flatMap(({ path }) => {
    const [, folder, name] = /^((?:src|lib|python)\/)?(\w+)\/__init__\.py$/.exec(path.slice(prefix.length)) ?? [];
    return name && (folder || name !== 'src') ? [{ kind: 'library', path, name }] : [];
  });
}

function findEntries(
  file: SourceFile,
  index: FileIndex,
  name: string | undefined,
  scripts: [string, unknown][],
): EntryPoint[] {
  const root = folderOf(file.path);
  const locate = (module: string): string | undefined => {
    const stems = IMPORT_ROOTS.map((folder) => pathIn(folder, module.replaceAll('.', '/')));
    return index.firstCode(
      root,
      stems.flatMap((stem) => [`${stem}/__init__.py`, `${stem}.py`]),
    );
  };

  const commands = scripts.flatMap(([command, target]) => {
    const [, module = '', start] = /^([\w.]+)(?::([\w.]+))?/.exec(String(target)) ?? [];
    return entryAt(locate(module), { kind: 'command', name: command, function: start });
  });
  if (!name) return commands;

  const module = name.toLowerCase().replaceAll('-', '_');
  const namesake = entryAt(locate(module), { kind: 'library', name: module });
  return [...(namesake.length > 0 ? namesake : findPythonPackages(root, index)), ...commands];
}

function parseScripts(lines: string[]): [string, string][] {
  return lines.flatMap((line) => {
    const [, name, target] = SCRIPT.exec(line) ?? [];
    return name && target ? [[name, target]] : [];
  });
}

function requirementNames(lines: string[]): string[] {
  return lines.flatMap((line) => /^[A-Za-z][\w.-]*(?=$|[\s<>=!~;[(@])/.exec(line.trim())?.[0] ?? []);
}
