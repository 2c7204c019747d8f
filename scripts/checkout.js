import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

export const root = path.dirname(createRequire(import.meta.url).resolve('taktful/package.json'));

export const inCheckout = (...parts) => path.join(root, ...parts);

export const readJson = (file) => JSON.parse(readFileSync(inCheckout(file), 'utf8'));

/** A step of the build failed, and its tool has already said why. */
export class BuildError extends Error {}

/**
 * Runs a program to its end. What it prints goes to standard error, because standard output belongs
 * to the command that asked for the build. A quiet program is heard only when it fails.
 */
export function run(label, [program, ...args], { quiet = false, env, ...options } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : ['ignore', 2, 2],
    encoding: 'utf8',
    ...options,
  });
  if (status === 0) return;
  throw new BuildError([`${label} failed.`, error?.message, stdout, stderr].join('\n').trim());
}

export function npm(args, options) {
  // On Windows, npm is a batch file, which only a shell can run.
  run(`npm ${args.join(' ')}`, ['npm', ...args], {
    shell: process.platform === 'win32',
    ...options,
  });
}

/** The command line that runs an installed package's program on this same Node. */
export function packageProgram(name, program = name) {
  const { bin } = readJson(`node_modules/${name}/package.json`);
  return [process.execPath, inCheckout('node_modules', name, bin[program] ?? bin)];
}

/** Runs build steps, and ends the process with a plain message when one of them fails. */
export async function buildOrExit(steps) {
  try {
    await steps();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    console.error(error.message);
    process.exit(2);
  }
}
