import type { ReactNode } from 'react';
import type { Role } from '../generated/graphql.ts';
import { Avatar } from '../kit/index.ts';
import { RoleBadges } from './roles.tsx';

interface StaffRowProps {
  name: string;
  detail: string;
  roles: readonly Role[];
  /** Its menu. */
  children: ReactNode;
}

export function StaffRow({ name, detail, roles, children }: StaffRowProps) {
  return (
    <li className="flex items-center gap-3 py-3">
      <Avatar name={name} />
      <div className="flex min-w-0 flex-1 flex-wrap items-center justify-between gap-x-4 gap-y-1.5">
        <div className="min-w-0 wrap-anywhere">
          <p className="font-semibold">{name}</p>
          <p className="text-sm text-muted">{detail}</p>
        </div>
        <RoleBadges roles={roles} />
      </div>
      {children}
    </li>
  );
}
