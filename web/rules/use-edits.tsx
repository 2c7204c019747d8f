import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button, Notice } from '../kit/index.ts';

/**
 * A form's edits of a record that a colleague may change meanwhile. Until the user has answered
 * `notice`, saving names the version that they began with, which the server refuses.
 */
export function useEdits<Draft extends object>(
  stored: Draft,
  storedVersion: number | undefined,
  actions: readonly { clearErrors: () => void; isPending: boolean }[],
) {
  const t = useTranslations('rules.meanwhile');
  const latest = { values: stored, version: storedVersion ?? 0 };
  const [base, setBase] = useState(latest);
  const [draft, setDraft] = useState(stored);
  const edits = Object.fromEntries(
    Object.entries(draft).filter(([field, value]) => base.values[field as keyof Draft] !== value),
  ) as Partial<Draft>;

  function edit(changes: Partial<Draft>) {
    // The fault may be mended in another field than the one that is marked.
    for (const action of actions) action.clearErrors();
    setDraft((current) => ({ ...current, ...changes }));
  }

  function startFromLatest(kept: Partial<Draft>) {
    setBase(latest);
    edit({ ...stored, ...kept });
  }

  // The user's own save raises the version too, a moment before its form closes.
  const isOvertaken = latest.version !== base.version && !actions.some(({ isPending }) => isPending);
  const notice = isOvertaken && (
    <Notice tone="warning" title={t('title')}>
      <p>{t('text')}</p>
      <div className="flex flex-wrap gap-2 pt-1">
        <Button size="small" onPress={() => startFromLatest({})}>
          {t('takeTheirs')}
        </Button>
        <Button size="small" onPress={() => startFromLatest(edits)}>
          {t('keepMine')}
        </Button>
      </div>
    </Notice>
  );
  return { draft, edits, edit, version: base.version, notice };
}
