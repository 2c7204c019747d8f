import { useTranslations } from 'next-intl';
import { DateField, RadioGroup, TextField } from '../kit/index.ts';
import type { Draft } from './draft.ts';

interface TermsProps {
  draft: Draft;
  hasNote: boolean;
  onChange: (changes: Partial<Draft>) => void;
}

/** How firmly and for how long a rule holds, and why. */
export function TermsFields({ draft, hasNote, onChange }: TermsProps) {
  const t = useTranslations('rules');
  return (
    <>
      <RadioGroup
        label={t('terms.strength')}
        value={draft.preferred ? 'preferred' : 'required'}
        onChange={(strength) => onChange({ preferred: strength === 'preferred' })}
        options={(['required', 'preferred'] as const).map((value) => ({
          value,
          label: t(value),
          description: t(`terms.${value}Hint`),
        }))}
      />
      <div className="grid gap-4 sm:grid-cols-3">
        {(['startsOn', 'endsOn', 'reviewOn'] as const).map((field) => (
          <DateField
            key={field}
            name={field}
            label={t(`terms.${field}`)}
            description={t(`terms.${field}Hint`)}
            value={draft[field]}
            onChange={(date) => onChange({ [field]: date })}
          />
        ))}
      </div>
      {hasNote && (
        <TextField
          name="note"
          label={t('note')}
          description={t('terms.noteHint')}
          rows={2}
          autoComplete="off"
          value={draft.note}
          onChange={(note) => onChange({ note })}
        />
      )}
    </>
  );
}
