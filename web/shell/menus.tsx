import { Building2, ChevronsUpDown, Languages, LayoutGrid, LogOut, UserRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button, MenuSection } from 'react-aria-components';
import { signOut } from '../account/auth.ts';
import { useErrorWording } from '../graphql/index.ts';
import { LANGUAGE_NAMES, LANGUAGES } from '../i18n/locale.ts';
import { useLanguage } from '../i18n/use-language.ts';
import { Avatar, Menu, MenuItem, MenuSeparator, toast } from '../kit/index.ts';
import { useCentre } from './centre.tsx';
import { useViewer } from './signed-in.tsx';

const TRIGGER =
  'flex min-h-11 min-w-0 cursor-pointer items-center gap-2 rounded-xl px-2 text-left font-semibold hover:bg-ink/5';

export function CentreSwitcher() {
  const t = useTranslations('shell');
  const current = useCentre();
  const { memberships } = useViewer();
  return (
    <Menu
      placement="bottom start"
      trigger={
        <Button aria-label={t('switchCentre', { centre: current.name })} className={TRIGGER}>
          <Building2 aria-hidden className="size-5 shrink-0 text-muted" />
          <span className="truncate">{current.name}</span>
          <ChevronsUpDown aria-hidden className="size-4 shrink-0 text-muted" />
        </Button>
      }
    >
      <MenuSection aria-label={t('centres')} selectionMode="single" selectedKeys={[current.id]}>
        {memberships.map(({ centre }) => (
          <MenuItem key={centre.id} id={centre.id} href={`/centres/${centre.id}/today`}>
            {centre.name}
          </MenuItem>
        ))}
      </MenuSection>
      <MenuSeparator />
      <MenuItem href="/centres" icon={LayoutGrid}>
        {t('allCentres')}
      </MenuItem>
    </Menu>
  );
}

export function AccountMenu() {
  const t = useTranslations();
  const { name } = useViewer();
  const { language, setLanguage } = useLanguage();
  const word = useErrorWording();

  async function leave() {
    const code = await signOut();
    if (code) toast(word({ code, message: code }), { tone: 'danger' });
  }

  return (
    <Menu
      trigger={
        <Button aria-label={t('shell.accountOf', { name })} className={TRIGGER}>
          <Avatar name={name} size="small" />
          <span className="truncate max-sm:hidden">{name}</span>
        </Button>
      }
    >
      <MenuItem href="/account" icon={UserRound}>
        {t('shell.account')}
      </MenuItem>
      <MenuSeparator />
      <MenuSection
        aria-label={t('shell.language')}
        selectionMode="single"
        selectedKeys={[language]}
      >
        {LANGUAGES.map((choice) => (
          <MenuItem
            key={choice}
            id={choice}
            lang={choice}
            icon={Languages}
            onAction={() => setLanguage(choice)}
          >
            {LANGUAGE_NAMES[choice]}
          </MenuItem>
        ))}
      </MenuSection>
      <MenuSeparator />
      <MenuItem icon={LogOut} onAction={() => void leave()}>
        {t('shell.signOut')}
      </MenuItem>
    </Menu>
  );
}
