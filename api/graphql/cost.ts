import { Kind, type GraphQLFieldResolver, type GraphQLResolveInfo } from 'graphql';
import type { Context } from './context.ts';

export type Resolver = GraphQLFieldResolver<unknown, object, object>;

/** An item of a list costs 1, or this much if the operation may go on to load more below it. */
const COST_OF_A_BRANCH = 8;

/** Charges for a list's items. After the list that overspends and fails, no other is even read. */
export function charged(resolve: Resolver): Resolver {
  return (parent, args, untyped, info) => {
    const context = untyped as Context;
    const charge = (list: unknown) => {
      if (context.isOverspent) return [];
      if (Array.isArray(list)) context.spend(list.length * (branches(info) ? COST_OF_A_BRANCH : 1));
      return list;
    };
    const result = context.isOverspent ? [] : resolve(parent, args, context, info);
    return result instanceof Promise ? result.then(charge) : charge(result);
  };
}

function branches({ fieldNodes }: GraphQLResolveInfo): boolean {
  return fieldNodes.some(({ selectionSet }) =>
    selectionSet?.selections.some((one) => one.kind !== Kind.FIELD || one.selectionSet),
  );
}
