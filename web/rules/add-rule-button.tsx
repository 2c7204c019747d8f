import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ComponentProps, useState } from 'react';
import { Button } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { RuleDialog, type RuleTarget } from './rule-dialog.tsx';
import { permissionFor } from './standing.ts';

type Props = Omit<RuleTarget, 'rule'> & Pick<ComponentProps<typeof Button>, 'variant' | 'size'>;

/** Hidden from those who may not add such a rule. */
export function AddRuleButton({ subject, workerId, ...look }: Props) {
  const t = useTranslations('rules.add');
  const [isOpen, setIsOpen] = useState(false);
  if (!useCentre().can(permissionFor[subject])) return null;
  return (
    <>
      <Button {...look} icon={Plus} onPress={() => setIsOpen(true)}>
        {t(workerId ? 'short' : subject)}
      </Button>
      {isOpen && (
        <RuleDialog subject={subject} workerId={workerId} onClose={() => setIsOpen(false)} />
      )}
    </>
  );
}
