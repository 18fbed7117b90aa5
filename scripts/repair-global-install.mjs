import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';

/**
 * To install from a git URL, npm prepares a temporary clone with a second `npm install`. That one inherits `--global`
 * and links the clone in as the package, so npm would unpack into the clone and then delete it. This undoes the link.
 */
export function repairGlobalInstall() {
  const { _PACOTE_NO_PREPARE_: isGitInstall, npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!isGitInstall || !prefix || !name) return;

  const installed = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  const isLink = lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || !existsSync(installed) || realpathSync(installed) !== realpathSync(root)) return;

  unlinkSync(installed);
  mkdirSync(installed);
}
