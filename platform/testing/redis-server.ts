import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { tmpdir } from 'node:os';
import { freePort } from '../free-port.ts';

/** A throwaway Redis that keeps nothing on disk. Give the same port again to restart it empty. */
export async function startRedis(port?: number) {
  port ??= await freePort();
  const settings = ['--port', String(port), '--bind', '127.0.0.1', '--save', ''];
  const server = spawn('redis-server', settings, { cwd: tmpdir(), stdio: 'pipe' });
  const ended = once(server, 'exit');
  const kill = () => server.kill();
  process.once('exit', kill);
  await once(server, 'spawn');

  let output = '';
  for await (const [chunk] of on(server.stdout, 'data', { close: ['end'] })) {
    output += chunk;
    if (!output.includes('Ready to accept connections')) continue;
    return {
      url: `redis://127.0.0.1:${port}`,
      port,
      async stop() {
        process.off('exit', kill);
        kill();
        await ended;
      },
    };
  }
  throw new Error(`Redis did not start:\n${output}`);
}
