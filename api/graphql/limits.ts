import {
  Kind,
  type ASTVisitor,
  type SelectionNode,
  type SelectionSetNode,
  type ValidationContext,
} from 'graphql';
import { ApiError } from './errors.ts';

export const limits = {
  bodyBytes: 16 * 1024 * 1024,
  socketMessageBytes: 64 * 1024,
  tokens: 10_000,
  depth: 20,
  fields: 2000,
  /** See cost.ts. */
  cost: 300_000,
  pageSize: 100,
  subscriptionsPerSocket: 50,
} as const;

interface Size {
  readonly depth: number;
  readonly fields: number;
}

const nothing: Size = { depth: 0, fields: 0 };

/** A validation rule that refuses an operation that is too deep or wide with its fragments spread. */
export function withinSizeLimits(context: ValidationContext): ASTVisitor {
  const fragments = new Map<string, Size>();

  function sizeOfSet(set: SelectionSetNode | undefined): Size {
    return (set?.selections ?? [])
      .map(sizeOf)
      .reduce(
        (a, b) => ({ depth: Math.max(a.depth, b.depth), fields: a.fields + b.fields }),
        nothing,
      );
  }

  function sizeOf(selection: SelectionNode): Size {
    if (selection.kind === Kind.FRAGMENT_SPREAD) return sizeOfFragment(selection.name.value);
    const inner = sizeOfSet(selection.selectionSet);
    if (selection.kind === Kind.INLINE_FRAGMENT) return inner;
    return { depth: inner.depth + 1, fields: inner.fields + 1 };
  }

  function sizeOfFragment(name: string): Size {
    if (!fragments.has(name)) {
      // This ends a fragment that spreads itself, which a standard rule reports.
      fragments.set(name, nothing);
      fragments.set(name, sizeOfSet(context.getFragment(name)?.selectionSet));
    }
    return fragments.get(name) ?? nothing;
  }

  return {
    OperationDefinition({ selectionSet }) {
      const { depth, fields } = sizeOfSet(selectionSet);
      if (depth <= limits.depth && fields <= limits.fields) return;
      const message = `An operation has at most ${limits.depth} levels and ${limits.fields} fields. This one has ${depth} and ${fields}.`;
      context.reportError(new ApiError('LIMIT_EXCEEDED', message));
    },
  };
}
