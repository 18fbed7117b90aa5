import { type ChildProcess, spawn } from 'node:child_process';
import { errorCode } from '../../base/errors.js';
import { onInterrupt } from './on-interrupt.js';

export interface GitResult {
  ok: boolean;
  stdout: string;
  stderr: string;
  /** Git is not installed. */
  isMissing?: boolean;
}

export interface GitOptions {
  input?: string;
  env?: Record<string, string>;
  /** Lets git reach a remote, and gets its progress as it comes. */
  onTransfer?: (text: string) => void;
  /** For work that must not stop half way. It finishes even if we are interrupted. */
  mustFinish?: boolean;
}

const SILENCE_SECONDS = 90;
const MAX_OUTPUT_BYTES = 128 * 1024 * 1024;
const KEPT_ERROR_CHARS = 8000;

/** Set inside a git hook or alias, these would point every command at some other repository. */
const REPOSITORY_VARIABLE =
  /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NAMESPACE|PREFIX|SHALLOW_FILE|GRAFT_FILE|CONFIG|\w+_PATHSPECS|TRACE\w*|CURL_VERBOSE)$/;

const QUIET_ENVIRONMENT = {
  LC_ALL: 'C',
  GIT_TERMINAL_PROMPT: '0',
  GIT_ASKPASS: '',
  SSH_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
  GCM_INTERACTIVE: 'never',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_NO_LAZY_FETCH: '1',
  GIT_LITERAL_PATHSPECS: '1',
};

/** Runs git with no way to prompt, and no way to reach a remote unless asked to. Never rejects. */
export function spawnGit(args: string[], options: GitOptions = {}): Promise<GitResult> {
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLE.test(name));
  const protocols = options.onTransfer ? (process.env.GIT_ALLOW_PROTOCOL ?? 'https:http:ssh:git:file') : 'none';
  const env = { ...Object.fromEntries(inherited), ...QUIET_ENVIRONMENT, GIT_ALLOW_PROTOCOL: protocols, ...options.env };

  // In a session of its own there is no terminal, so not even the user's own ssh command can ask for anything.
  const child = spawn('git', args, { env, detached: process.platform !== 'win32', windowsHide: true });
  const finished = collect(child, options);

  return options.mustFinish
    ? finished
    : onInterrupt(
        () => stop(child),
        () => finished,
      );
}

function collect(child: ChildProcess, { input, onTransfer }: GitOptions): Promise<GitResult> {
  const chunks: Buffer[] = [];
  let size = 0;
  let stderr = '';

  const giveUp = (why: string): void => {
    stderr += `\nfatal: ${why}\n`;
    stop(child);
  };
  const silence =
    onTransfer && setTimeout(giveUp, SILENCE_SECONDS * 1000, `timed out after ${SILENCE_SECONDS} seconds`);

  child.stdout?.on('data', (chunk: Buffer) => {
    silence?.refresh();
    size += chunk.length;
    if (size > MAX_OUTPUT_BYTES) giveUp('too much output');
    else chunks.push(chunk);
  });
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    silence?.refresh();
    stderr = (stderr + text).slice(-KEPT_ERROR_CHARS);
    onTransfer?.(text);
  });

  // Git may exit without reading its input. Its exit code tells the story.
  child.stdin?.on('error', () => {}).end(input);

  return new Promise<GitResult>((resolve) => {
    child.on('error', (error) =>
      resolve({ ok: false, stdout: '', stderr: error.message, isMissing: errorCode(error) === 'ENOENT' }),
    );
    child.on('close', (code) => resolve({ ok: code === 0, stdout: Buffer.concat(chunks).toString('utf8'), stderr }));
  }).finally(() => clearTimeout(silence));
}

function stop(child: ChildProcess): void {
  if (child.pid === undefined) return;

  try {
    // The whole group, so that ssh and git's other helpers go too.
    process.kill(-child.pid, 'SIGTERM');
  } catch {
    child.kill();
  }
}
