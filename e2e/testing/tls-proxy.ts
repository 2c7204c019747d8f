import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { createServer } from 'node:tls';
import { onTestFinished } from 'vitest';

/** A key and a self-signed certificate, in one text. */
function selfSigned(): Buffer {
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout - -out -';
  return execFileSync('openssl', request.split(' '), { stdio: 'pipe' });
}

/** Ends TLS on one loopback port and passes the bytes on to another, until the test ends. */
export async function startTlsProxy(port: number, targetPort: number) {
  const pem = selfSigned();
  const sockets = new Set<Socket>();
  let isCut = false;
  const proxy = createServer({ key: pem, cert: pem }, (outside) => {
    if (isCut) return void outside.destroy();
    const inside = connect(targetPort, '127.0.0.1');
    sockets.add(outside);
    outside.on('error', () => inside.destroy()).on('close', () => inside.destroy());
    inside.on('error', () => outside.destroy());
    outside.pipe(inside).pipe(outside);
  });
  await once(proxy.listen(port, '127.0.0.1'), 'listening');

  function cut() {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(() => {
    cut();
    proxy.close();
  });
  return { cut, mend: () => void (isCut = false) };
}
