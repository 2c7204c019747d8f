import { deleteCentre } from '../../platform/centres/deletion.ts';
import { nameText } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { mutation } from '../graphql/mutation.ts';
import { readCentre } from './types.ts';

mutation('centreDelete', {
  description:
    'Deletes a centre for good, with its data and the accounts that have no other centre.',
  access: 'centre:manage',
  input: (t) => ({
    centreId: t.id({ description: 'The centre to delete.', required: true }),
    name: t.string({ description: "The centre's name, as a confirmation.", required: true }),
  }),
  returns: {},
  async resolve(context, { centreId, name }) {
    if (nameText.safeParse(name).data !== (await readCentre(context, centreId)).name) {
      const message = "That is not the centre's name. Nothing was deleted.";
      throw new Refusal({ code: 'WRONG_CENTRE_NAME', field: ['name'], message });
    }
    await deleteCentre(context.platform, centreId);
    await context.renew();
    return {};
  },
});
