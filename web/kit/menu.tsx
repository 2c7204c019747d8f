import clsx from 'clsx';
import { Check, Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button.tsx';
import { OPTION_CLASSES, Popover } from './popover.tsx';

type MenuProps = { placement?: Aria.PopoverProps['placement']; children: ReactNode } & (
  { /** Names the default "…" button. */ label: string } | { trigger: ReactNode }
);

export function Menu({ placement = 'bottom end', children, ...props }: MenuProps) {
  return (
    <Aria.MenuTrigger>
      {'trigger' in props ? (
        props.trigger
      ) : (
        <Button
          variant="quiet"
          icon={Ellipsis}
          aria-label={props.label}
          className="w-11 shrink-0 px-0!"
        />
      )}
      <Popover placement={placement} className="min-w-56">
        <Aria.Menu className="outline-none!">{children}</Aria.Menu>
      </Popover>
    </Aria.MenuTrigger>
  );
}

interface MenuItemProps extends Omit<Aria.MenuItemProps, 'children' | 'className'> {
  icon?: LucideIcon;
  isDanger?: boolean;
  children: string;
}

export function MenuItem({ icon: Icon, isDanger, children, ...props }: MenuItemProps) {
  return (
    <Aria.MenuItem
      {...props}
      textValue={children}
      className={clsx('group', OPTION_CLASSES, isDanger && 'text-danger')}
    >
      {Icon && <Icon aria-hidden className="size-5 shrink-0 opacity-75" />}
      <span className="min-w-0 flex-1">{children}</span>
      <Check aria-hidden className="hidden size-4 text-brand group-data-selected:block" />
    </Aria.MenuItem>
  );
}

export function MenuSeparator() {
  return <Aria.Separator className="my-1.5 border-t" />;
}
