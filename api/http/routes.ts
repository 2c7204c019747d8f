import type { ErrorRequestHandler, Request, Response, Router } from 'express';
import type { Actor } from '../../platform/centres/change.ts';
import type { Permission } from '../../platform/centres/permissions.ts';
import type { Log } from '../../platform/log.ts';
import type { Context } from '../graphql/context.ts';
import { ApiError, Refusal } from '../graphql/errors.ts';
import { unexpected } from './masking.ts';

export interface CentreRequest {
  readonly request: Request<Record<string, string>>;
  readonly response: Response;
  readonly context: Context;
  readonly centreId: string;
  readonly actor: Actor;
}

/** A transfer of files, which GraphQL is no good at. It is served at /files/centres/:centreId`path`. */
export interface CentreRoute {
  readonly method: 'get' | 'post';
  readonly path: string;
  readonly access: Permission;
  readonly handle: (call: CentreRequest) => Promise<void>;
}

export function addCentreRoutes(
  router: Router,
  routes: readonly CentreRoute[],
  contextOf: (request: Request) => Promise<Context>,
): void {
  for (const { method, path, access, handle } of routes) {
    router[method]<Record<string, string>>(
      `/files/centres/:centreId${path}`,
      async (request, response) => {
        const { centreId = '' } = request.params;
        const context = await contextOf(request);
        const actor = context.require(centreId, access);
        if (request.url.includes('%00')) throw new ApiError('NOT_FOUND', 'There is no such file.');
        await handle({ request, response, context, centreId, actor });
      },
    );
  }
}

function failure(status: number, code: unknown, message: string) {
  return { status, body: { errors: [{ message, extensions: { code } }] } };
}

function answerTo(error: unknown): { status: number; body: object } {
  if (error instanceof ApiError) return failure(error.status, error.extensions.code, error.message);
  if (error instanceof Refusal) return { status: 422, body: { userErrors: error.userErrors } };
  const { status = 500, limit } = error as { status?: number; limit?: number };
  if (status === 413) {
    return failure(413, 'LIMIT_EXCEEDED', `The body is over the limit of ${limit ?? 0} bytes.`);
  }
  if (status < 500) return failure(status, 'BAD_REQUEST', 'The request could not be read.');
  return failure(500, unexpected.code, unexpected.message);
}

/** Answers a failure outside GraphQL's execution in the shape of GraphQL's errors. */
export function answerFailure(log: Log): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) {
      next(error);
      return;
    }
    const { status, body } = answerTo(error);
    if (status === 500) log.error({ err: error }, 'A request failed');
    response.status(status).json(body);
  };
}
