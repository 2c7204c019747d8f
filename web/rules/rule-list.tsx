import { CalendarClock, Pencil, Trash2, Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { type ListedRuleFragment, RuleDeleteDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Avatar, Badge, ConfirmDialog, Disclosure, IconButton, toast } from '../kit/index.ts';
import { useStoredRuleWording } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';
import { RuleDialog } from './rule-dialog.tsx';
import { hasEnded, isDue, permissionFor, subjectOf } from './standing.ts';

type Rule = ListedRuleFragment;

/**
 * What a list's buttons open. It lives above the lists, because a colleague's change can move a
 * rule from one list to another while somebody is typing.
 */
export function useRuleDialogs(rules: readonly Rule[]) {
  const [open, setOpen] = useState<{ action: 'edit' | 'delete'; rule: Rule } | null>(null);
  const close = () => setOpen(null);
  const latest = open && (rules.find(({ id }) => id === open.rule.id) ?? open.rule);
  return {
    onAction: (action: 'edit' | 'delete', rule: Rule) => setOpen({ action, rule }),
    dialog:
      latest &&
      (open.action === 'edit' ? (
        <RuleDialog subject={subjectOf(latest)} rule={latest} onClose={close} />
      ) : (
        <DeleteDialog rule={open.rule} onClose={close} />
      )),
  };
}

type OnAction = ReturnType<typeof useRuleDialogs>['onAction'];

export function RuleList({ rules, onAction }: { rules: readonly Rule[]; onAction: OnAction }) {
  return (
    <ul className="divide-y">
      {rules.map((rule) => (
        <RuleItem key={rule.id} rule={rule} onAction={onAction} />
      ))}
    </ul>
  );
}

function RuleItem({ rule, onAction }: { rule: Rule; onAction: OnAction }) {
  const t = useTranslations('rules');
  const centre = useCentre();
  const sentence = useStoredRuleWording()(rule);
  const [worker] = rule.workers;
  return (
    <li className="flex items-start gap-3 py-3 first:pt-0 last:pb-0">
      {worker ? (
        <Avatar name={worker.name} pictureUrl={worker.pictureUrl} className="max-sm:hidden" />
      ) : (
        <span className="grid size-10 shrink-0 place-items-center rounded-full bg-sunken text-muted max-sm:hidden">
          <Wrench aria-hidden className="size-5" />
        </span>
      )}
      <div className="min-w-0 flex-1">
        <p className="font-semibold">{sentence}</p>
        <RuleFacts rule={rule} />
        {/* Closed, so that it is not on show to whoever looks over a shoulder. */}
        {rule.note && (
          <Disclosure title={t('note')}>
            <p className="rounded-xl bg-canvas px-4 py-3 whitespace-pre-wrap">{rule.note}</p>
          </Disclosure>
        )}
      </div>
      {centre.can(permissionFor[subjectOf(rule)]) && (
        <div className="flex">
          <IconButton
            icon={Pencil}
            label={t('edit', { sentence })}
            onPress={() => onAction('edit', rule)}
          />
          <IconButton
            icon={Trash2}
            label={t('delete.open', { sentence })}
            onPress={() => onAction('delete', rule)}
          />
        </div>
      )}
    </li>
  );
}

function RuleFacts({ rule }: { rule: Rule }) {
  const t = useTranslations('rules');
  const format = useFormats();
  const { today } = useCentre();
  const { line, preferred, startsOn, endsOn, reviewOn } = rule;
  const [isOver, needsReview] = [hasEnded(rule, today), isDue(rule, today)];
  const dated = (key: 'from' | 'until' | 'review' | 'due', date: string | null) =>
    date && t(`facts.${key}`, { date: format.date(date) });
  const facts = [
    line?.name ?? t('facts.allLines'),
    dated('from', startsOn),
    dated('until', endsOn),
    !isOver && !needsReview && dated('review', reviewOn),
  ];
  return (
    <div className="mt-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-sm text-muted">
      <Badge tone={preferred ? 'neutral' : 'brand'}>
        {t(preferred ? 'preferred' : 'required')}
      </Badge>
      {isOver && <Badge>{t('facts.ended')}</Badge>}
      {startsOn !== null && startsOn > today && <Badge tone="info">{t('facts.notYet')}</Badge>}
      {needsReview && (
        <Badge tone="warning" icon={CalendarClock}>
          {dated('due', reviewOn)}
        </Badge>
      )}
      <span className="min-w-0">{facts.filter(Boolean).join(' · ')}</span>
    </div>
  );
}

function DeleteDialog({ rule, onClose }: { rule: Rule; onClose: () => void }) {
  const t = useTranslations('rules.delete');
  const word = useStoredRuleWording();
  const remove = useAction(RuleDeleteDocument, { feature: 'rules' });
  const input = { centreId: useCentre().id, ruleId: rule.id, version: rule.version };
  async function confirm() {
    if (await remove.run({ input })) toast(t('done'));
  }
  return (
    <ConfirmDialog
      title={t('title')}
      confirmLabel={t('confirm')}
      onConfirm={confirm}
      onClose={onClose}
    >
      <p className="font-semibold">{word(rule)}</p>
      <p>{t(rule.note ? 'withNote' : 'text')}</p>
    </ConfirmDialog>
  );
}
