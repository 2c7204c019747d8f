import type { ObjectRef } from '@pothos/core';
import { builder, type Types } from './builder.ts';
import { ApiError } from './errors.ts';
import { limits } from './limits.ts';

interface Page<Row> {
  readonly nodes: readonly Row[];
  readonly nextCursor: string | null;
}

export const pageArgs = builder.args((t) => ({
  first: t.int({
    description: `How many to return, at most ${limits.pageSize}.`,
    required: true,
    defaultValue: 25,
  }),
  after: t.string({ description: "The previous page's `nextCursor`." }),
}));

/** Adds the type `ThingPage`, for a list that grows without bound. */
export function pageType<Row>(node: ObjectRef<Types, Row>) {
  return builder.objectRef<Page<Row>>(`${node.name}Page`).implement({
    description: 'Part of a long list, newest first.',
    fields: (t) => ({
      nodes: t.field({ description: 'The items.', type: [node], resolve: ({ nodes }) => nodes }),
      nextCursor: t.exposeString('nextCursor', {
        description: 'Pass it as `after` for the next page. Null on the last page.',
        nullable: true,
      }),
    }),
  });
}

interface Window {
  readonly where: { id?: { lt: string } };
  readonly orderBy: { id: 'desc' };
  readonly take: number;
}

/** Fetches one page, newest first. Ids are UUIDv7, which sort by time. */
export async function fetchPage<Row extends { id: string }>(
  { first, after }: { first: number; after?: string | null },
  fetch: (window: Window) => Promise<Row[]>,
): Promise<Page<Row>> {
  if (first < 1 || first > limits.pageSize) {
    throw new ApiError('LIMIT_EXCEEDED', `A page holds from 1 to ${limits.pageSize} items.`);
  }
  const where = after == null ? {} : { id: { lt: after } };
  const rows = await fetch({ where, orderBy: { id: 'desc' }, take: first + 1 });
  const nodes = rows.slice(0, first);
  return { nodes, nextCursor: rows.length > first ? (nodes.at(-1)?.id ?? null) : null };
}
