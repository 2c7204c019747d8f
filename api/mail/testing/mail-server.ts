import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';

/** Undoes the transfer encoding of a message's body. */
function bodyOf(message: string) {
  const [headers, ...paragraphs] = message.split('\n\n');
  const body = paragraphs.join('\n\n');
  if (/Encoding: base64/.test(headers)) return Buffer.from(body, 'base64').toString();
  if (!/Encoding: quoted-printable/.test(headers)) return body;
  const unfolded = body.replaceAll('=\n', '').replaceAll('%', '=25');
  return decodeURIComponent(unfolded.replaceAll('=', '%'));
}

/** An SMTP server on loopback that keeps what it gets. It knows no mailbox at nowhere.test. */
export async function startMailServer() {
  const inbox: { to: string; raw: string; text: string }[] = [];
  const server = createServer((socket) => {
    const reply = (line: string) => socket.write(`${line}\r\n`);
    let to = '';
    let raw: string | null = null;
    createInterface({ input: socket, crlfDelay: Infinity })
      .on('error', () => socket.destroy())
      .on('line', (line) => {
        if (raw !== null && line !== '.') {
          raw += `${line}\n`;
        } else if (raw !== null) {
          inbox.push({ to, raw, text: bodyOf(raw) });
          raw = null;
          reply('250 Kept');
        } else if (line.startsWith('RCPT')) {
          to = /<(.*)>/.exec(line)[1];
          reply(to.endsWith('@nowhere.test') ? `550 No mailbox ${to}` : '250 OK');
        } else if (line === 'DATA') {
          raw = '';
          reply('354 Go on');
        } else {
          reply('250 OK');
        }
      });
    reply('220 Ready');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `smtp://127.0.0.1:${(server.address() as AddressInfo).port}`,
    mailTo: (address: string) => inbox.filter(({ to }) => to === address),
    close: () => void server.close(),
  };
}
