import { z } from 'zod';
import type { Change } from '../../platform/centres/change.ts';
import { Role, type Membership, type User } from '../../prisma/generated/client.ts';
import { RoleType } from '../accounts/types.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { expectVersion, found, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation } from '../graphql/mutation.ts';

type Member = Membership & { user: User };

/** At least one role, each once, in the order in which screens list them. */
export const roleList = z
  .array(z.enum(Role))
  .min(1)
  .transform((roles) => Object.values(Role).filter((role) => roles.includes(role)));

const MemberType = builder.objectRef<Member>('Member').implement({
  description: "A member of a centre's staff.",
  fields: (t) => ({
    id: t.exposeID('userId', { description: 'Identifies their account.' }),
    version: t.exposeInt('version', { description: 'Rises with each change of their roles.' }),
    name: t.string({ description: 'Their name.', resolve: ({ user }) => user.name }),
    email: t.string({ description: 'What they sign in with.', resolve: ({ user }) => user.email }),
    roles: t.expose('roles', { description: 'Their roles in this centre.', type: [RoleType] }),
  }),
});

builder.objectField(CentreType, 'members', (t) =>
  t.field({
    description: 'Its staff, by name.',
    access: 'centre:manage',
    type: [MemberType],
    resolve: (centre, _args, context) =>
      context.read(centre.id, (db) =>
        db.membership.findMany({ include: { user: true }, orderBy: { user: { name: 'asc' } } }),
      ),
  }),
);

async function findMember({ db }: Change, userId: string): Promise<Member> {
  const member = await db.membership.findFirst({ where: { userId }, include: { user: true } });
  return found(member, 'memberId');
}

async function expectAdministrator({ db }: Change): Promise<void> {
  if (await db.membership.findFirst({ where: { roles: { has: 'ADMINISTRATOR' } } })) return;
  const message = 'A centre needs an administrator. Give the role to somebody else first.';
  throw new Refusal({ code: 'LAST_ADMINISTRATOR', message });
}

centreMutation('memberUpdate', {
  description: "Replaces a member's roles. It takes effect at once, on open pages too.",
  access: 'centre:manage',
  input: (t) => ({
    memberId: t.id({ description: 'The member.', required: true }),
    version: t.int({ description: 'The version that was read.', required: true }),
    roles: t.field({ description: 'At least one.', type: [RoleType], required: true }),
  }),
  returns: { member: MemberType },
  async resolve(change, { memberId: userId, version, ...input }) {
    const { roles } = validate(z.object({ roles: roleList }), input);
    expectVersion(await findMember(change, userId), version);
    const member = await change.db.membership.update({
      where: { centreId_userId: { centreId: change.centre.id, userId } },
      data: { roles, version: { increment: 1 } },
      include: { user: true },
    });
    await expectAdministrator(change);
    change.audit({ details: { name: member.user.name, roles } });
    change.announce('STAFF');
    return { member };
  },
});

centreMutation('memberRemove', {
  description: 'Takes a member off the staff. Their account and its other centres stay.',
  access: 'centre:manage',
  input: (t) => ({ memberId: t.id({ description: 'The member.', required: true }) }),
  returns: {},
  async resolve(change, { memberId: userId }) {
    const { user } = await findMember(change, userId);
    await change.db.membership.deleteMany({ where: { userId } });
    await expectAdministrator(change);
    change.audit({ details: { name: user.name } });
    change.announce('STAFF');
    return {};
  },
});
