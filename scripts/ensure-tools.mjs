// Makes sure that the tests have Chromium: installs it as root on Debian, and otherwise prints the command that does.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChromium } from './find-chromium.mjs';

const APT_STEPS = [['update'], ['install', '-y', '--no-install-recommends', 'chromium']];

const COMMANDS = {
  debian: APT_STEPS.map((step) => `sudo apt-get ${step.join(' ')}`).join(' && '),
  ubuntu: 'sudo snap install chromium',
  fedora: 'sudo dnf install -y chromium',
  arch: 'sudo pacman -S chromium',
  alpine: 'sudo apk add chromium',
  suse: 'sudo zypper install chromium',
  darwin: 'brew install --cask google-chrome',
  win32: 'winget install Google.Chrome',
};

if (!findChromium()) {
  if (process.env.CHROMIUM_PATH)
    fail(`CHROMIUM_PATH is not a program: ${process.env.CHROMIUM_PATH}`, 'Correct it or unset it.');

  const system = findSystem();
  if (system === 'debian' && process.getuid?.() === 0) installWithApt();

  if (!findChromium()) {
    const how = system ? `Install it with: ${COMMANDS[system]}` : 'Install it with your package manager.';
    fail(
      'the tests need Chromium, and it is not on PATH',
      `${how}\n  = Or set CHROMIUM_PATH to a Chromium or Chrome program.`,
    );
  }
}

function findSystem() {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  const ids = ['ID', 'ID_LIKE'].flatMap(
    (key) => new RegExp(`^${key}="?([^"\\n]*)`, 'm').exec(release)?.[1].split(' ') ?? [],
  );
  return [process.platform, ...ids].find((id) => Object.hasOwn(COMMANDS, id));
}

function installWithApt() {
  console.error('Installing Chromium');
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };

  // One unreachable package source fails the update, and the install may still work.
  for (const step of APT_STEPS) spawnSync('apt-get', step, { env, stdio: ['ignore', 2, 2] });
}

function fail(cause, fix) {
  console.error(`error: ${cause}\n  = ${fix}`);
  process.exit(1);
}
