import { useTranslations } from 'next-intl';
import type { Role } from '../generated/graphql.ts';
import { Badge, CheckboxGroup } from '../kit/index.ts';

const ROLES = ['SUPERVISOR', 'ENGINEER', 'PSYCHOLOGIST', 'ADMINISTRATOR'] as const;

export function RolesField(props: { value: readonly Role[]; onChange: (roles: Role[]) => void }) {
  const t = useTranslations();
  const options = ROLES.map((role) => ({
    value: role,
    label: t(`common.role.${role}`),
    description: t(`staff.duties.${role}`),
  }));
  return (
    <CheckboxGroup {...props} label={t('staff.roles')} name="roles" isRequired options={options} />
  );
}

export function RoleBadges({ roles }: { roles: readonly Role[] }) {
  const t = useTranslations('common.role');
  return (
    <span className="flex flex-wrap gap-1.5">
      {roles.map((role) => (
        <Badge key={role} tone="brand">
          {t(role)}
        </Badge>
      ))}
    </span>
  );
}
