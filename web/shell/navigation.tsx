import clsx from 'clsx';
import {
  CalendarOff,
  DraftingCompass,
  Ellipsis,
  ListChecks,
  Settings,
  Sun,
  Users,
  Workflow,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { usePathname } from 'next/navigation';
import { Button } from 'react-aria-components';
import { Link, Menu, MenuItem } from '../kit/index.ts';
import { useCentre } from './centre.tsx';

/** A phone's bar has room for the daily screens. The others are under "More". */
const SECTIONS = [
  { name: 'today', icon: Sun, isDaily: true },
  { name: 'lines', icon: Workflow, isDaily: true },
  { name: 'people', icon: Users, isDaily: true },
  { name: 'rules', icon: ListChecks, isDaily: false },
  { name: 'absences', icon: CalendarOff, isDaily: true },
  { name: 'design', icon: DraftingCompass, isDaily: false },
  { name: 'settings', icon: Settings, isDaily: false },
] as const;

const ITEM =
  'flex min-h-13 flex-1 cursor-pointer flex-col items-center justify-center gap-0.5 rounded-xl text-xs font-semibold transition-colors md:min-h-15 md:flex-none xl:min-h-11 xl:flex-row xl:justify-start xl:gap-3 xl:px-3 xl:text-base';
const toneOf = (isCurrent: boolean) =>
  isCurrent ? 'bg-canvas text-brand-strong' : 'text-white/85 hover:bg-white/10';

/** A bar at the foot of a phone, a rail on a tablet, and a sidebar on a desktop. */
export function Navigation() {
  const t = useTranslations('shell.navigation');
  const centre = useCentre();
  const path = usePathname();
  const current = SECTIONS.find(({ name }) => path.startsWith(centre.path(name)));
  return (
    <nav
      aria-label={t('label')}
      className="flex gap-1 bg-brand-strong max-md:fixed max-md:inset-x-0 max-md:bottom-0 max-md:z-30 max-md:p-1.5 md:flex-1 md:flex-col"
    >
      {SECTIONS.map(({ name, icon: Icon, isDaily }) => (
        <Link
          key={name}
          href={centre.path(name)}
          aria-current={name === current?.name ? 'page' : undefined}
          className={clsx(ITEM, toneOf(name === current?.name), !isDaily && 'max-md:hidden')}
        >
          <Icon aria-hidden className="size-5" />
          {t(name)}
        </Link>
      ))}
      <Menu
        placement="top end"
        trigger={
          <Button className={clsx(ITEM, toneOf(current?.isDaily === false), 'md:hidden')}>
            <Ellipsis aria-hidden className="size-5" />
            {t('more')}
          </Button>
        }
      >
        {SECTIONS.filter(({ isDaily }) => !isDaily).map(({ name, icon }) => (
          <MenuItem key={name} href={centre.path(name)} icon={icon}>
            {t(name)}
          </MenuItem>
        ))}
      </Menu>
    </nav>
  );
}
