import { Redis } from 'ioredis';
import type { Receiver, Transport } from './event.ts';

export async function redisTransport(
  url: string,
  prefix: string,
  receiver: Receiver,
): Promise<Transport> {
  const channel = `${prefix}:events`;
  const publisher = new Redis(url).on('error', receiver.onError);
  const subscriber = new Redis(url).on('error', receiver.onError);
  const close = () => {
    publisher.disconnect();
    subscriber.disconnect();
    return Promise.resolve();
  };

  subscriber.on('message', (_channel, message) => receiver.onMessage(message));
  try {
    await subscriber.subscribe(channel);
  } catch (error) {
    await close();
    throw error;
  }
  subscriber.on('ready', () => {
    subscriber.subscribe(channel).then(receiver.onReconnect, receiver.onError);
  });
  return {
    async send(message) {
      await publisher.publish(channel, message);
    },
    close,
  };
}
