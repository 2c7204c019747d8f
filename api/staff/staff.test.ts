import { randomUUID } from 'node:crypto';
import { afterAll, describe, expect, test } from 'vitest';
import { startMailServer } from '../mail/testing/mail-server.ts';
import { codesOf, seedAccount, startTestApi } from '../testing/index.ts';

const mail = await startMailServer();
afterAll(mail.close);
const server = await startTestApi({ env: { SMTP_URL: mail.url } });

const newcomer = { name: 'Nuria', password: 'long enough to pass' };
const newAddress = () => `${randomUUID()}@example.test`;
const tokenOf = ({ link }) => link.split('/').at(-1);
const ISSUED = 'issued { link wasMailed invitation { id } }';

async function invite(centre, email, roles = ['ENGINEER']) {
  const administrator = centre.as('ADMINISTRATOR');
  return (await administrator.mutate('invitationCreate', { email, roles }, ISSUED)).issued;
}

const accept = (issued, input = {}, client = server.client()) =>
  client.attempt('invitationAccept', { token: tokenOf(issued), ...input }, 'centreId');

describe('an invitation', () => {
  test("is mailed in the centre's language, and its link makes one member", async () => {
    const centre = await server.seedCentre({ name: 'Taller Ñ', language: 'ES' });
    const email = newAddress();
    const issued = await invite(centre, ` ${email.toUpperCase()} `, ['ENGINEER', 'SUPERVISOR']);
    expect(issued.wasMailed).toBe(true);
    expect(mail.mailTo(email)[0].text).toContain('te invita a Taller Ñ');
    expect(mail.mailTo(email)[0].text).toContain(issued.link);

    const offer = `{ invitationOffer(token: "${tokenOf(issued)}") { centreName hasAccount } }`;
    expect((await server.client().query(offer)).invitationOffer).toEqual({
      centreName: 'Taller Ñ',
      hasAccount: false,
    });
    expect(codesOf(await accept(issued, { ...newcomer, password: 'short' }))).toEqual([
      'TOO_SHORT',
    ]);
    const both = await Promise.all([accept(issued, newcomer), accept(issued, newcomer)]);
    expect(both.flatMap(codesOf)).toEqual(['INVITATION_INVALID']);

    const staff = await centre.as('ALL').centre('members { email roles } invitations { id }');
    expect(staff.members).toContainEqual({ email, roles: ['SUPERVISOR', 'ENGINEER'] });
    expect(staff.invitations).toEqual([]);
    expect((await server.client().query(offer)).invitationOffer).toBeNull();
  });

  test('stops working when it is replaced, withdrawn or a week old', async () => {
    const centre = await server.seedCentre();
    const email = newAddress();
    const replaced = await invite(centre, email);
    const withdrawn = await invite(centre, email);
    await centre.as('ALL').mutate('invitationRevoke', { invitationId: withdrawn.invitation.id });
    const expired = await invite(centre, email);
    await server.db.invitation.updateMany({ where: { email }, data: { expiresAt: new Date(0) } });
    for (const issued of [replaced, withdrawn, expired]) {
      expect(codesOf(await accept(issued, newcomer))).toEqual(['INVITATION_INVALID']);
    }
  });

  test('that the mail server refuses can still be copied, and the address is not logged', async () => {
    const issued = await invite(await server.seedCentre(), 'nobody@nowhere.test');
    expect(issued.wasMailed).toBe(false);
    expect(codesOf(await accept(issued, newcomer))).toEqual([]);
    expect(server.logged.join()).not.toContain('nowhere.test');
  });

  test("gives an administrator no way into another centre's account", async () => {
    const [ours, theirs] = [await server.seedCentre(), await server.seedCentre()];
    const account = theirs.staff.PSYCHOLOGIST;
    const passwordOf = () => server.db.account.findFirst({ where: { userId: account.id } });
    const before = await passwordOf();
    const issued = await invite(ours, account.email);

    for (const client of [server.client(), server.client(ours.staff.ADMINISTRATOR)]) {
      expect(codesOf(await accept(issued, newcomer, client))).toEqual(['SIGN_IN_TO_ACCEPT']);
    }
    expect((await accept(issued, newcomer, server.client(account))).centreId).toBe(ours.centreId);
    expect(await passwordOf()).toEqual(before);

    await ours.as('ADMINISTRATOR').mutate('memberRemove', { memberId: account.id });
    expect(await theirs.as('PSYCHOLOGIST').centre('id')).toEqual({ id: theirs.centreId });
  });

  test('is refused for a member, a bad address or no role', async () => {
    const centre = await server.seedCentre();
    const refusalOf = async (email, roles) =>
      codesOf(await centre.as('ALL').attempt('invitationCreate', { email, roles }));
    expect(await refusalOf(centre.staff.ENGINEER.email, ['ENGINEER'])).toEqual(['ALREADY_MEMBER']);
    expect(await refusalOf('a@b.test\nBcc: c@d.test', [])).toEqual(['INVALID', 'BLANK']);
  });
});

describe('a member', () => {
  test('changes roles at once, and no colleague overwrites the change', async () => {
    const centre = await server.seedCentre();
    const input = { memberId: centre.staff.ENGINEER.id, version: 1, roles: ['ADMINISTRATOR'] };
    await expect(centre.as('ENGINEER').centre('members { id }')).rejects.toThrow('FORBIDDEN');
    await centre.as('ALL').mutate('memberUpdate', input);
    expect((await centre.as('ENGINEER').centre('members { id }')).members).toHaveLength(5);
    expect(codesOf(await centre.as('ALL').attempt('memberUpdate', input))).toEqual([
      'CHANGED_MEANWHILE',
    ]);
  });

  test('who is removed loses their live subscriptions', async () => {
    const centre = await server.seedCentre();
    const live = centre
      .as('SUPERVISOR')
      .subscribe('subscription ($centreId: ID!) { centreChanged(centreId: $centreId) { topics } }');
    await live.next();
    await centre.as('ALL').mutate('memberRemove', { memberId: centre.staff.SUPERVISOR.id });
    await expect(live.next()).rejects.toThrow('FORBIDDEN');
  });

  test('who is the last administrator stays one', async () => {
    const centre = await server.seedCentre();
    const last = centre.as('ADMINISTRATOR');
    const memberId = centre.staff.ADMINISTRATOR.id;
    await last.mutate('memberRemove', { memberId: centre.staff.ALL.id });
    const refusals = [
      await last.attempt('memberRemove', { memberId }),
      await last.attempt('memberUpdate', { memberId, version: 1, roles: ['ENGINEER'] }),
    ];
    expect(refusals.flatMap(codesOf)).toEqual(['LAST_ADMINISTRATOR', 'LAST_ADMINISTRATOR']);
  });
});

test('the operator creates a centre, and has no way into it once it has staff', async () => {
  const operator = server.client(await seedAccount(server.db, { isOperator: true }));
  const { hostedCentre, issued: mistyped } = await operator.mutate(
    'hostedCentreCreate',
    { name: 'North', timeZone: 'Europe/Lisbon', administratorEmail: newAddress() },
    `hostedCentre { id } ${ISSUED}`,
  );
  const hostedCentreId = hostedCentre.id;
  const again = { hostedCentreId, administratorEmail: newAddress() };
  const { issued } = await operator.mutate('hostedCentreInvite', again, ISSUED);
  expect(codesOf(await accept(mistyped, newcomer))).toEqual(['INVITATION_INVALID']);
  expect((await accept(issued, newcomer)).centreId).toBe(hostedCentreId);

  const { hostedCentres } = await operator.query(
    '{ hostedCentres(first: 1) { nodes { name hasStaff } } }',
  );
  expect(hostedCentres.nodes).toEqual([{ name: 'North', hasStaff: true }]);
  await expect(operator.query(`{ centre(id: "${hostedCentreId}") { name } }`)).rejects.toThrow(
    'FORBIDDEN',
  );
  const refusals = [
    await operator.attempt('hostedCentreInvite', again),
    await operator.attempt('hostedCentreDelete', { hostedCentreId }),
  ];
  expect(refusals.flatMap(codesOf)).toEqual(['CENTRE_HAS_STAFF', 'CENTRE_HAS_STAFF']);
});
