type LanguageRow = [id: string, name: string, extensions: string];

const CODE: LanguageRow[] = [
  ['typescript', 'TypeScript', 'ts mts cts'],
  ['tsx', 'TypeScript', 'tsx'],
  ['javascript', 'JavaScript', 'js mjs cjs jsx'],
  ['python', 'Python', 'py pyi pyw'],
  ['go', 'Go', 'go'],
  ['rust', 'Rust', 'rs'],
  ['swift', 'Swift', 'swift'],
  ['java', 'Java', 'java'],
  ['kotlin', 'Kotlin', 'kt kts'],
  ['c', 'C', 'c h'],
  ['cpp', 'C++', 'cc cpp cxx c++ hh hpp hxx h++ ipp inl tpp cu cuh ino'],
  ['csharp', 'C#', 'cs'],
  ['ruby', 'Ruby', 'rb rake gemspec ru'],
  ['php', 'PHP', 'php'],
  ['vue', 'Vue', 'vue'],
  ['svelte', 'Svelte', 'svelte'],
  ['ada', 'Ada', 'adb ads'],
  ['assembly', 'Assembly', 'asm s'],
  ['astro', 'Astro', 'astro'],
  ['batch', 'Batch', 'bat cmd'],
  ['clojure', 'Clojure', 'clj cljs cljc'],
  ['cobol', 'COBOL', 'cob cbl'],
  ['coffeescript', 'CoffeeScript', 'coffee'],
  ['crystal', 'Crystal', 'cr'],
  ['cython', 'Cython', 'pyx pxd'],
  ['d', 'D', 'd'],
  ['dart', 'Dart', 'dart'],
  ['elixir', 'Elixir', 'ex exs'],
  ['elm', 'Elm', 'elm'],
  ['erlang', 'Erlang', 'erl hrl'],
  ['fortran', 'Fortran', 'f f90 f95 f03'],
  ['fsharp', 'F#', 'fs fsi fsx'],
  ['gdscript', 'GDScript', 'gd'],
  ['gleam', 'Gleam', 'gleam'],
  ['groovy', 'Groovy', 'groovy gradle'],
  ['haskell', 'Haskell', 'hs lhs'],
  ['haxe', 'Haxe', 'hx'],
  ['hcl', 'Terraform', 'tf hcl'],
  ['julia', 'Julia', 'jl'],
  ['lisp', 'Lisp', 'lisp el'],
  ['lua', 'Lua', 'lua luau'],
  ['nim', 'Nim', 'nim'],
  ['nix', 'Nix', 'nix'],
  ['objectivec', 'Objective-C', 'm mm'],
  ['matlab', 'MATLAB', ''],
  ['ocaml', 'OCaml', 'ml mli'],
  ['odin', 'Odin', 'odin'],
  ['pascal', 'Pascal', 'pas'],
  ['perl', 'Perl', 'pl pm'],
  ['powershell', 'PowerShell', 'ps1 psm1'],
  ['purescript', 'PureScript', 'purs'],
  ['r', 'R', 'r'],
  ['scala', 'Scala', 'scala'],
  ['scheme', 'Scheme', 'scm rkt'],
  ['shell', 'Shell', 'sh bash zsh fish bats'],
  ['solidity', 'Solidity', 'sol'],
  ['sql', 'SQL', 'sql'],
  ['tcl', 'Tcl', 'tcl'],
  ['vbnet', 'Visual Basic', 'vb'],
  ['verilog', 'Verilog', 'v sv'],
  ['vhdl', 'VHDL', 'vhd vhdl'],
  ['vim', 'Vim script', 'vim'],
  ['zig', 'Zig', 'zig'],
];

const PROSE: LanguageRow[] = [
  ['markdown', 'Markdown', 'md markdown mdx'],
  ['rst', 'reStructuredText', 'rst'],
  ['asciidoc', 'AsciiDoc', 'adoc asciidoc'],
];

const DATA: LanguageRow[] = [
  ['text', 'Text', 'txt'],
  ['json', 'JSON', 'json jsonc json5'],
  ['yaml', 'YAML', 'yml yaml'],
  ['toml', 'TOML', 'toml'],
  ['ini', 'INI', 'ini cfg properties'],
  ['xml', 'XML', 'xml csproj fsproj vbproj props targets plist svg'],
  ['html', 'HTML', 'html htm'],
  ['css', 'CSS', 'css scss sass less'],
  ['graphql', 'GraphQL', 'graphql gql'],
  ['protobuf', 'Protocol Buffers', 'proto'],
  ['makefile', 'Makefile', 'mk'],
  ['cmake', 'CMake', 'cmake'],
  ['dockerfile', 'Dockerfile', 'dockerfile'],
];

const BY_FILE_NAME = new Map([
  ['makefile', 'makefile'],
  ['gnumakefile', 'makefile'],
  ['cmakelists.txt', 'cmake'],
  ['dockerfile', 'dockerfile'],
  ['gemfile', 'ruby'],
  ['rakefile', 'ruby'],
  ['pipfile', 'toml'],
]);

const INTERPRETERS: [pattern: RegExp, language: string][] = [
  [/\bpython/, 'python'],
  [/\b(?:node|bun|deno)\b/, 'javascript'],
  [/\bruby\b/, 'ruby'],
  [/\bphp\b/, 'php'],
  [/\bperl\b/, 'perl'],
  [/\blua/, 'lua'],
  [/\b(?:ba|z|da|k|fi)?sh\b/, 'shell'],
];

const ROWS = [...CODE, ...PROSE, ...DATA];
const NAMES = new Map(ROWS.map(([id, name]) => [id, name]));
const BY_EXTENSION = new Map<string, string>(
  ROWS.flatMap(([id, , extensions]) => extensions.split(' ').map((extension) => [`.${extension}`, id] as const)),
);
const CODE_IDS = new Set(CODE.map(([id]) => id));
const PROSE_IDS = new Set(PROSE.map(([id]) => id));

const CPP_ONLY =
  /^[ \t]*(?:namespace\b[\w: \t]*(?:\{|$)|template ?<|class \w+[^;\n]*$|(?:public|private):|#include <[a-z_]+>)|\bstd::/m;
const OBJECTIVE_C = /^(?:@interface|@implementation|@protocol|#import)\b/m;

/** A language's name for display, such as `C++` for `cpp`. */
export function languageName(id: string): string {
  return NAMES.get(id) ?? id;
}

export function isProgrammingLanguage(id: string): boolean {
  return CODE_IDS.has(id);
}

export function isProseLanguage(id: string): boolean {
  return PROSE_IDS.has(id);
}

/** The language that a file's name suggests. A notebook counts as Python until its kernel is read. */
export function languageOfName(name: string): string {
  const lower = name.toLowerCase();
  const dot = lower.lastIndexOf('.');
  const extension = dot > 0 && dot < lower.length - 1 ? lower.slice(dot) : '';

  if (extension === '.ipynb') return 'python';
  return BY_FILE_NAME.get(lower) ?? BY_EXTENSION.get(extension) ?? 'text';
}

/** The language of a file, using its text where the name leaves that open. */
export function languageOfFile(name: string, text: string): string {
  const named = languageOfName(name);

  if (name.endsWith('.h')) return languageOfHeader(text);
  if (name.endsWith('.m') && !OBJECTIVE_C.test(text)) return 'matlab';
  if (name.endsWith('.ts') && /^<(?:\?xml|!DOCTYPE)/.test(text)) return 'xml';
  if (named !== 'text' || name.includes('.') || !text.startsWith('#!')) return named;

  const shebang = text.slice(0, 200).split('\n', 1)[0] ?? '';
  return INTERPRETERS.find(([pattern]) => pattern.test(shebang))?.[1] ?? named;
}

/** The id for a notebook kernel's language, such as `python` or `C++17`. */
export function languageOfKernel(kernel: string): string {
  const wanted = kernel.toLowerCase().replace(/\d+$/, '');
  const row = CODE.find(([id, name]) => id === wanted || name.toLowerCase() === wanted);
  return row?.[0] ?? BY_EXTENSION.get(`.${wanted}`) ?? 'text';
}

function languageOfHeader(text: string): string {
  if (OBJECTIVE_C.test(text)) return 'objectivec';
  return CPP_ONLY.test(text) ? 'cpp' : 'c';
}
