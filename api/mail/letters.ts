import type { Language } from '../../prisma/generated/client.ts';
import type { Letter } from './send.ts';

interface InvitationFacts {
  readonly inviter: string;
  readonly centre: string;
  readonly link: string;
  readonly days: number;
}

const paragraphs = (...texts: string[]) => `${texts.join('\n\n')}\n`;

export const invitationLetter: Record<Language, (facts: InvitationFacts) => Letter> = {
  EN: ({ inviter, centre, link, days }) => ({
    subject: `Join ${centre} on Taktful`,
    text: paragraphs(
      `${inviter} invites you to ${centre} on Taktful, where the centre plans its assembly lines.`,
      `Open this link to join. It works once, within ${days} days.`,
      link,
      'If you did not expect this message, you can ignore it.',
    ),
  }),
  ES: ({ inviter, centre, link, days }) => ({
    subject: `Únete a ${centre} en Taktful`,
    text: paragraphs(
      `${inviter} te invita a ${centre} en Taktful, donde el centro planifica sus líneas de montaje.`,
      `Abre este enlace para unirte. Sirve una sola vez, durante ${days} días.`,
      link,
      'Si no esperabas este mensaje, puedes ignorarlo.',
    ),
  }),
};

export const passwordResetLetter: Record<Language, (link: string) => Letter> = {
  EN: (link) => ({
    subject: 'Choose a new password for Taktful',
    text: paragraphs(
      'Open this link to choose a new password. It works once, within an hour.',
      link,
      'If you did not ask for it, ignore this message. Your password stays as it is.',
    ),
  }),
  ES: (link) => ({
    subject: 'Elige una contraseña nueva para Taktful',
    text: paragraphs(
      'Abre este enlace para elegir una contraseña nueva. Sirve una sola vez, durante una hora.',
      link,
      'Si no lo has pedido, ignora este mensaje. Tu contraseña sigue siendo la misma.',
    ),
  }),
};
