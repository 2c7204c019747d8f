import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { isBlocking, type Violation } from '../../solver/checker/index.ts';
import type { Rule } from '../../solver/model/rule.ts';
import { Notice } from '../kit/index.ts';
import { type Names, usePlanWording } from '../plans/index.ts';

interface ViolationsProps {
  violations: readonly Violation[];
  rules: readonly Rule[];
  names: Names;
  /** Scrolls a long list, to leave room for the editor's stations. */
  isCompact?: boolean;
}

export function Violations({ violations, rules, names, isCompact }: ViolationsProps) {
  const t = useTranslations('today');
  const word = usePlanWording(rules, names);
  if (violations.length === 0) return null;
  const isInvalid = violations.some(isBlocking);
  return (
    <Notice tone={isInvalid ? 'danger' : 'warning'} title={isInvalid ? t('invalid') : undefined}>
      <ul
        tabIndex={isCompact ? 0 : undefined}
        className={clsx('text-sm', isCompact && 'max-h-16 overflow-y-auto')}
      >
        {violations.map((violation, index) => (
          <li key={index}>{word.violation(violation)}</li>
        ))}
      </ul>
    </Notice>
  );
}
