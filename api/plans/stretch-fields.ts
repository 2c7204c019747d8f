import type { Stretch } from '../../platform/calendar/stretch.ts';
import type { Types } from '../graphql/builder.ts';

export function stretchFields<T extends Stretch>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, T>,
) {
  return {
    from: t.field({
      description: "When it starts, by the centre's clock.",
      type: 'TimeOfDay',
      resolve: ({ fromMinute }) => fromMinute,
    }),
    until: t.field({
      description: 'When it ends.',
      type: 'TimeOfDay',
      resolve: ({ untilMinute }) => untilMinute,
    }),
  };
}
