import { networkInterfaces } from 'node:os';
import { siteUrl, type Config } from '../../platform/config.ts';

const EVERY_ADDRESS = ['0.0.0.0', '::'];

function addressesOnTheNetwork({ publicUrl, host, port }: Config): string[] {
  if (publicUrl || !EVERY_ADDRESS.includes(host)) return [];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => `http://${address}:${port}`);
}

export function greeting(config: Config, setupLink: string | null): string {
  return [
    `Taktful is running at ${siteUrl(config)}`,
    ...addressesOnTheNetwork(config).map((address) => `From other devices: ${address}`),
    ...(setupLink ? ['', 'Create the first account with this one-time link:', setupLink] : []),
    '',
    'Press Ctrl-C to stop.',
  ].join('\n');
}
