import { permissions, permits } from '../../platform/centres/permissions.ts';
import { Role, type Membership } from '../../prisma/generated/client.ts';
import { CentreType, readCentre } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { describedEnum } from '../graphql/enums.ts';
import type { Viewer } from './viewer.ts';

export const RoleType = describedEnum<Role>(
  'Role',
  'A job in a centre. One person may have several.',
  {
    SUPERVISOR: 'Plans the day and publishes it.',
    ENGINEER: 'Keeps lines, task times and rules about tasks.',
    PSYCHOLOGIST: 'Keeps rules about people, and their private notes.',
    ADMINISTRATOR: 'Keeps staff and settings, and exports or erases data.',
  },
);

const PermissionType = builder.enumType('Permission', {
  description: 'Something that a role allows in a centre.',
  values: Object.fromEntries(
    permissions.map((value) => {
      const roles = Object.values(Role).filter((role) => permits([role], value));
      const name = value.replace(/:|(?=[A-Z])/g, '_').toUpperCase();
      return [name, { value, description: `Held by: ${roles.join(', ')}.` }];
    }),
  ),
});

const MembershipType = builder.objectRef<Membership>('Membership').implement({
  description: "The viewer's place in one centre.",
  fields: (t) => ({
    centre: t.field({
      description: 'The centre.',
      type: CentreType,
      resolve: ({ centreId }, _args, context) => readCentre(context, centreId),
    }),
    roles: t.expose('roles', { description: 'The roles held there.', type: [RoleType] }),
    permissions: t.field({
      description: 'All that those roles allow.',
      type: [PermissionType],
      resolve: ({ roles }) => permissions.filter((permission) => permits(roles, permission)),
    }),
  }),
});

export const ViewerType = builder.objectRef<Viewer>('Viewer').implement({
  description: 'The account that is signed in.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the account.' }),
    name: t.exposeString('name', { description: 'The name that colleagues see.' }),
    email: t.exposeString('email', { description: 'The address that it signs in with.' }),
    isOperator: t.exposeBoolean('isOperator', {
      description: "The operator creates centres, and by that role sees no centre's data.",
    }),
    memberships: t.expose('memberships', {
      description: 'Its centres, in the order in which it joined them.',
      type: [MembershipType],
    }),
  }),
});

builder.queryField('viewer', (t) =>
  t.field({
    description: 'Null when signed out.',
    access: 'public',
    type: ViewerType,
    nullable: true,
    resolve: (_root, _args, { viewer }) => viewer,
  }),
);
