import clsx from 'clsx';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Link } from './link.tsx';

const LIST = 'flex flex-wrap gap-x-1 shadow-[inset_0_-1px_var(--color-line)] print:hidden';
const TAB =
  'flex min-h-11 shrink-0 cursor-pointer items-center gap-2 rounded-t-lg border-b-3 border-transparent px-3.5 font-semibold text-muted -outline-offset-3! hover:text-ink';

interface TabsProps extends Omit<Aria.TabsProps, 'children'> {
  label: string;
  tabs: readonly { id: string; label: ReactNode; content: ReactNode }[];
}

export function Tabs({ label, tabs, ...props }: TabsProps) {
  return (
    <Aria.Tabs {...props}>
      <Aria.TabList aria-label={label} className={LIST}>
        {tabs.map((tab) => (
          <Aria.Tab
            key={tab.id}
            id={tab.id}
            className={clsx(TAB, 'data-selected:border-brand data-selected:text-ink')}
          >
            {tab.label}
          </Aria.Tab>
        ))}
      </Aria.TabList>
      {tabs.map((tab) => (
        <Aria.TabPanel key={tab.id} id={tab.id} className="mt-5 rounded-control">
          {tab.content}
        </Aria.TabPanel>
      ))}
    </Aria.Tabs>
  );
}

interface TabLinksProps {
  label: string;
  links: readonly { href: string; label: ReactNode }[];
}

/** Tabs that are routes. The current one is the longest that begins the page's path. */
export function TabLinks({ label, links }: TabLinksProps) {
  const path = usePathname();
  const [current] = links
    .filter(({ href }) => path.startsWith(href))
    .sort((a, b) => b.href.length - a.href.length);
  return (
    <nav aria-label={label} className={clsx(LIST, 'mb-5')}>
      {links.map((link) => (
        <Link
          key={link.href}
          href={link.href}
          aria-current={link === current ? 'page' : undefined}
          className={clsx(TAB, 'aria-[current]:border-brand aria-[current]:text-ink')}
        >
          {link.label}
        </Link>
      ))}
    </nav>
  );
}
