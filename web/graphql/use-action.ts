import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useApolloClient } from '@apollo/client/react';
import { useState } from 'react';
import type { FormError } from '../kit/form.tsx';
import { toast } from '../kit/toast.tsx';
import { type Feature, type UserError, useErrorWording, userErrorOf } from './use-error-wording.ts';

interface Payload {
  userErrors: readonly UserError[];
}

interface ActionOptions {
  /** Whose messages word the errors first. */
  feature?: Feature;
  /** Leaves the errors to the caller, for a Form. Otherwise a toast shows them. */
  inline?: boolean;
  /** Unless false, the screen's queries are fetched again before `run` resolves. */
  refetch?: boolean;
}

export type ActionError = FormError & Pick<UserError, 'code' | 'values'>;

/** A mutation. `run` resolves to its payload, or to null when it failed; it never rejects. */
export function useAction<
  Data extends Record<string, Payload>,
  Variables extends OperationVariables,
>(
  mutation: TypedDocumentNode<Data, Variables>,
  { feature, inline = false, refetch = true }: ActionOptions = {},
) {
  // Apollo cannot tell which options a document needs while its variables are generic.
  const document = mutation as TypedDocumentNode<Data>;
  const client = useApolloClient();
  const word = useErrorWording(feature);
  const [running, setRunning] = useState(0);
  const [errors, setErrors] = useState<readonly ActionError[]>([]);

  function report(userErrors: readonly UserError[]) {
    const worded = userErrors.map((error) => ({
      code: error.code,
      values: error.values,
      field: [error.field ?? []].flat().at(-1) ?? null,
      text: word(error),
    }));
    setErrors(worded);
    if (!inline) for (const { text } of worded) toast(text, { tone: 'danger' });
  }

  async function run(variables: Variables): Promise<Data[keyof Data] | null> {
    setRunning((count) => count + 1);
    try {
      const { data } = await client.mutate({
        mutation: document,
        variables,
        fetchPolicy: 'no-cache',
      });
      // A mutation's answer has one field, whatever its name.
      const [payload] = Object.values(data ?? {}) as Data[keyof Data][];
      // Also after a refusal, whose cause is often a colleague's change.
      if (refetch) await client.refetchQueries({ include: 'active' }).catch(() => null);
      report(payload?.userErrors ?? []);
      return payload?.userErrors.length === 0 ? payload : null;
    } catch (failure) {
      report([userErrorOf(failure)]);
      return null;
    } finally {
      setRunning((count) => count - 1);
    }
  }

  return { run, isPending: running > 0, errors, clearErrors: () => setErrors([]) };
}
