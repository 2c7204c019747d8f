import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { packageRoot } from '../../platform/package-root.ts';

const SETTINGS =
  /^((MONITOR_)?PORT|HOST|DATA_DIR|(DATABASE|REDIS|PUBLIC|SMTP)_URL|REDIS_PREFIX|MAIL_FROM|LOG_LEVEL|npm_.*)$/;

/** The real `taktful` command in a process of its own, with these settings and POSTGRES_BIN. */
export function spawnTaktful(
  args: string[],
  settings: Record<string, string | number> = {},
  root = packageRoot,
) {
  const inherited = Object.entries(process.env).filter(([name]) => !SETTINGS.test(name));
  const child = spawn(process.execPath, [path.join(root, 'dist/taktful.js'), ...args], {
    env: { ...Object.fromEntries(inherited), ...settings } as NodeJS.ProcessEnv,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const terminate = () => child.kill();
  process.once('exit', terminate);

  const printed = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (printed.stdout += chunk));
  child.stderr.on('data', (chunk) => (printed.stderr += chunk));
  const ended = once(child, 'close').then(([status]) => {
    process.off('exit', terminate);
    return { status, ...printed };
  });

  return {
    pid: child.pid,
    printed,
    /** The exit status and all that was printed. */
    ended,
    /** Waits until `start`, `serve` or `worker` says that it is running. */
    async ready() {
      while (!printed.stdout.includes('Ctrl-C')) {
        const hasEnded = await Promise.race([once(child.stdout, 'data').then(() => false), ended]);
        if (hasEnded) throw new Error(`taktful ${args[0]} ended:\n${printed.stderr}`);
      }
    },
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}
