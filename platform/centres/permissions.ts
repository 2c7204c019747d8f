import type { Role } from '../../prisma/generated/client.ts';

const everyone = ['SUPERVISOR', 'ENGINEER', 'PSYCHOLOGIST', 'ADMINISTRATOR'] as const;

/** Who may do what in a centre. Whatever is not granted here is denied. */
const grants = {
  'centre:read': everyone,
  'absence:write': everyone,
  'timing:write': everyone,
  'design:write': everyone,
  'worker:write': ['SUPERVISOR', 'PSYCHOLOGIST', 'ADMINISTRATOR'],
  'plan:write': ['SUPERVISOR', 'ENGINEER', 'ADMINISTRATOR'],
  'line:write': ['ENGINEER', 'ADMINISTRATOR'],
  'rule:write': ['ENGINEER', 'PSYCHOLOGIST', 'ADMINISTRATOR'],
  'personRule:write': ['PSYCHOLOGIST'],
  'note:read': ['PSYCHOLOGIST'],
  'centre:manage': ['ADMINISTRATOR'],
  'audit:read': ['ADMINISTRATOR'],
  'worker:export': ['ADMINISTRATOR'],
  'worker:erase': ['ADMINISTRATOR'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof grants;

export const permissions = Object.keys(grants) as Permission[];

export function permits(roles: readonly Role[], permission: Permission): boolean {
  return grants[permission].some((role) => roles.includes(role));
}
