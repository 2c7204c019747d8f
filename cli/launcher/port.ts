import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { UsageError } from '../usage-error.ts';

interface Address {
  host: string;
  port: number;
  setting?: string;
}

function explain(
  { code, message }: NodeJS.ErrnoException,
  { host, port, setting = 'PORT' }: Address,
): string {
  const another = `set another, such as ${setting}=${port === 3001 ? 3002 : 3001}`;
  switch (code) {
    case 'EADDRINUSE':
      return `Port ${port} is taken by another program. Stop that program, or ${another}.`;
    case 'EACCES':
      return `This user may not use port ${port}: ${another}.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `HOST is ${host}, which is not an address of this computer. HOST=0.0.0.0 uses them all.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${message}`;
  }
}

/** Makes the server listen, and gives its port, which the system chooses when asked for 0. */
export async function bind(server: Server, address: Address): Promise<number> {
  try {
    await once(server.listen(address.port, address.host), 'listening');
  } catch (error) {
    throw new UsageError(explain(error as NodeJS.ErrnoException, address));
  }
  return (server.address() as AddressInfo).port;
}
