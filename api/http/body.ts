import express, { type RequestHandler } from 'express';
import type { CentreRequest } from './routes.ts';

/** Reads an upload, which is refused as soon as it is seen to be over the limit. */
export function readBody({ request, response }: CentreRequest, maxBytes: number): Promise<Buffer> {
  const read: RequestHandler = express.raw({ type: () => true, limit: maxBytes });
  return new Promise((resolve, reject) => {
    void read(request, response, (error?: unknown) => {
      if (error instanceof Error) reject(error);
      else resolve(Buffer.isBuffer(request.body) ? request.body : Buffer.alloc(0));
    });
  });
}
