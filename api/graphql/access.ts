import SchemaBuilder, {
  BasePlugin,
  type FieldNullability,
  type InputFieldMap,
  type PothosOutputFieldConfig,
  type SchemaTypes,
  type TypeParam,
} from '@pothos/core';
import type { GraphQLResolveInfo } from 'graphql';
import type { Permission } from '../../platform/centres/permissions.ts';
import type { Context } from './context.ts';
import { charged, type Resolver } from './cost.ts';
import { ApiError } from './errors.ts';

/** Who may use a field. A permission is looked up in the centre that the field is about. */
export type Access = Permission | 'public' | 'signedIn' | 'operator';

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars --
   Pothos is extended by merging declarations, which must repeat its type parameters. */
declare global {
  namespace PothosSchemaTypes {
    interface Plugins<Types extends SchemaTypes> {
      access: AccessPlugin<Types>;
    }
    interface FieldOptions<
      Types extends SchemaTypes,
      ParentShape,
      Type extends TypeParam<Types>,
      Nullable extends FieldNullability<Type>,
      Args extends InputFieldMap,
      ResolveShape,
      ResolveReturnShape,
    > {
      /** Required on a root field. Any other field is open to whoever reached it, unless given. */
      access?: Access;
    }
  }
}
/* eslint-enable @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars */

/** Checks access and arguments before a field runs, and charges for what it lists afterwards. */
class AccessPlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override onOutputFieldConfig(field: PothosOutputFieldConfig<Types>) {
    const { access } = field.pothosOptions;
    if (access) return { ...field, extensions: { ...field.extensions, access } };
    if (['Query', 'Mutation', 'Subscription'].includes(field.parentType)) {
      throw new Error(`${field.parentType}.${field.name} does not say who may use it.`);
    }
    return field;
  }

  override wrapSubscribe(subscribe: Resolver | undefined, field: PothosOutputFieldConfig<Types>) {
    return subscribe && guarded(subscribe, field.pothosOptions.access);
  }

  override wrapResolve(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver {
    const { access } = field.pothosOptions;
    const needsGuard = access !== undefined || Object.keys(field.args).length > 0;
    const safe = needsGuard ? guarded(resolve, access) : resolve;
    return field.type.kind === 'List' ? charged(safe) : safe;
  }
}

SchemaBuilder.registerPlugin('access', AccessPlugin);

function guarded(resolve: Resolver, access: Access = 'public'): Resolver {
  return (parent, args, context, info) => {
    admit(context as Context, access, () => centreIdOf(info, parent, args));
    if (!isStorable(args)) {
      throw new ApiError('BAD_USER_INPUT', 'Text cannot hold a NUL or half a surrogate pair.');
    }
    return resolve(parent, args, context, info);
  };
}

function admit(context: Context, access: Access, centreId: () => string): void {
  if (access === 'public') return;
  const viewer = context.signedIn();
  if (access === 'signedIn') return;
  if (access !== 'operator') context.require(centreId(), access);
  else if (!viewer.isOperator) throw new ApiError('FORBIDDEN', 'Only the operator can do this.');
}

interface AboutCentre {
  id?: string;
  centreId?: string;
  input?: { centreId?: string };
}

function centreIdOf(info: GraphQLResolveInfo, parent: unknown, args: AboutCentre): string {
  const field = `${info.parentType.name}.${info.fieldName}`;
  const row = parent as AboutCentre | undefined;
  const candidates = [
    field === 'Query.centre' ? args.id : undefined,
    info.parentType.name === 'Centre' ? row?.id : row?.centreId,
    args.centreId,
    args.input?.centreId,
  ];
  const centreId = candidates.find((id) => id !== undefined);
  if (centreId === undefined) throw new Error(`${field} names no centre.`);
  return centreId;
}

/** PostgreSQL refuses such text. */
function isStorable(value: unknown): boolean {
  if (typeof value === 'string') return !/[\0\p{Surrogate}]/u.test(value);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return true;
  return Object.values(value).every(isStorable);
}
