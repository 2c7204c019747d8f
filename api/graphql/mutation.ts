import type {
  InputFieldMap,
  InputShapeFromFields,
  ShapeFromTypeParam,
  TypeParam,
} from '@pothos/core';
import { changeCentre, type Change } from '../../platform/centres/change.ts';
import type { Permission } from '../../platform/centres/permissions.ts';
import { followCrews } from '../../platform/days/rebalance.ts';
import { TooManyRuns } from '../../platform/runs/runs.ts';
import type { Access } from './access.ts';
import { builder, type Types } from './builder.ts';
import type { Context } from './context.ts';
import { Refusal, type UserError } from './errors.ts';
import { inTurn } from './turns.ts';

export const UserErrorType = builder.objectRef<UserError>('UserError').implement({
  description: 'Why a change was refused. Nothing was stored.',
  fields: (t) => ({
    code: t.exposeString('code', {
      description: 'A stable name for the cause, such as NOT_FOUND.',
    }),
    message: t.exposeString('message', { description: 'The cause in English.' }),
    field: t.stringList({
      description: 'The path within `input` to the field at fault, if there is one.',
      nullable: true,
      resolve: ({ field }) => field,
    }),
    values: t.field({
      description: 'An object with the values that the message names, for wording it otherwise.',
      type: 'JSON',
      resolve: ({ values = {} }) => values,
    }),
  }),
});

export type InputFields = PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>;
type Returns = Record<string, TypeParam<Types>>;
type Returned<R extends Returns> = { [K in keyof R]: ShapeFromTypeParam<Types, R[K], true> };
type Input<Fields extends InputFieldMap> = InputShapeFromFields<Fields>;

interface Signature<Fields extends InputFieldMap, R extends Returns> {
  readonly description: string;
  readonly input: (t: InputFields) => Fields;
  /** The payload's fields beside `userErrors`, by their types. */
  readonly returns: R;
}

/** Adds `name(input: NameInput!): NamePayload!`, which turns a `Refusal` into `userErrors`. */
export function mutation<Fields extends InputFieldMap, const R extends Returns>(
  name: string,
  definition: Signature<Fields, R> & {
    readonly access: Access;
    readonly resolve: (context: Context, input: Input<Fields>) => Promise<Returned<R>>;
  },
): void {
  const { description, access, returns, resolve } = definition;
  const typeName = name.charAt(0).toUpperCase() + name.slice(1);
  const input = builder.inputType(`${typeName}Input`, {
    description: `The input of \`${name}\`.`,
    fields: (t): InputFieldMap => definition.input(t),
  });
  const payload = builder.objectRef<Record<string, unknown>>(`${typeName}Payload`).implement({
    description: `The result of \`${name}\`.`,
    fields: (t) => ({
      ...Object.fromEntries(
        Object.entries(returns).map(([key, type]) => [
          key,
          t.field({
            description: 'Null if the change was refused.',
            type: type as 'JSON',
            nullable: true,
            resolve: (result) => result[key],
          }),
        ]),
      ),
      userErrors: t.field({
        description: 'Empty if the change was made.',
        type: [UserErrorType],
        resolve: ({ userErrors = [] }) => userErrors as UserError[],
      }),
    }),
  });

  builder.mutationField(name, (t) =>
    t.field({
      description,
      access,
      type: payload,
      args: { input: t.arg({ type: input, required: true }) },
      async resolve(_root, args, context) {
        try {
          return await resolve(context, args.input as Input<Fields>);
        } catch (error) {
          if (error instanceof Refusal) return { userErrors: error.userErrors };
          if (!(error instanceof TooManyRuns)) throw error;
          const { message, maximum } = error;
          return { userErrors: [{ code: 'TOO_MANY_RUNS', message, values: { maximum } }] };
        }
      },
    }),
  );
}

/** A mutation that changes one centre in one audited transaction. Its input gains `centreId`. */
export function centreMutation<Fields extends InputFieldMap, const R extends Returns>(
  name: string,
  definition: Signature<Fields, R> & {
    readonly access: Permission;
    readonly resolve: (
      change: Change,
      input: Input<Fields>,
      context: Context,
    ) => Promise<Returned<R>>;
  },
): void {
  mutation(name, {
    ...definition,
    input: (t): InputFieldMap => ({
      centreId: t.id({ description: 'The centre to change.', required: true }),
      ...definition.input(t),
    }),
    resolve(context, { centreId: id, ...input }) {
      const centreId = id as string;
      const actor = context.require(centreId, definition.access);
      return inTurn(centreId, () =>
        changeCentre(context.platform, { centreId, action: name, actor }, async (change) => {
          const payload = await definition.resolve(change, input as Input<Fields>, context);
          await followCrews(change);
          return payload;
        }),
      );
    },
  });
}
