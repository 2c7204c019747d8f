import { useTranslations } from 'next-intl';
import type { RuleChoicesQuery, RuleKind } from '../generated/graphql.ts';
import { NumberField, Select } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { type Draft, kindsAbout, sentences, type Subject } from './draft.ts';

export type Choices = RuleChoicesQuery['centre'];

interface SentenceProps {
  subject: Subject;
  draft: Draft;
  choices: Choices;
  onChange: (changes: Partial<Draft>) => void;
}

const ALL_LINES = 'all';
const POSITIONS = ['FIRST', 'LAST', 'EITHER_END', 'MIDDLE', 'NUMBER'] as const;

/** Each part is as wide as its words, so that the row reads as one sentence. */
const part = { isLabelHidden: true, isRequired: true, className: 'max-w-full max-sm:w-full' };

/** A rule as a sentence whose words are choices. */
export function SentenceFields(props: SentenceProps) {
  const { subject, draft, choices, onChange } = props;
  const t = useTranslations('rules.sentence');
  const { kind } = draft;
  const complement = kind && sentences[kind][1];

  function changeKind(next: RuleKind) {
    const home = choices.workers.find(({ id }) => id === draft.subjectId)?.homeLine?.id ?? null;
    const lineId = draft.lineId ?? (sentences[next][1] === 'task' ? home : null);
    const blank = { objectId: null, position: null, amount: null };
    onChange({ kind: next, lineId, ...(sentences[next][1] !== complement && blank) });
  }

  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 text-sm font-semibold">{t('legend')}</legend>
      <div className="flex flex-wrap items-start gap-2 rounded-xl bg-brand-soft p-3">
        {subject === 'task' && <LineChoice {...props} />}
        <NamedChoice {...props} sort={subject} field="subjectId" />
        <Select
          {...part}
          label={t('verb')}
          placeholder={t('chooseVerb')}
          value={kind}
          onChange={changeKind}
          options={kindsAbout(subject).map((value) => ({
            value,
            label: t(`verbs.${value}`),
            description: t(`hints.${value}`),
          }))}
        />
        {(complement === 'worker' || complement === 'task') && (
          <NamedChoice {...props} sort={complement} field="objectId" />
        )}
        {complement === 'position' && <PositionChoice {...props} />}
        {(complement === 'count' || complement === 'seconds') && (
          <Amount {...props} measure={complement} />
        )}
        {subject === 'worker' && <LineChoice {...props} />}
      </div>
    </fieldset>
  );
}

function NamedChoice(props: SentenceProps & { sort: Subject; field: 'subjectId' | 'objectId' }) {
  const { draft, choices, onChange, sort, field } = props;
  const t = useTranslations('rules.sentence');
  const { today } = useCentre();
  const value = draft[field];
  const other = field === 'subjectId' ? draft.objectId : draft.subjectId;
  const candidates =
    sort === 'task'
      ? (choices.lines.find(({ id }) => id === draft.lineId)?.tasks ?? [])
      : choices.workers.filter(({ id, leftOn }) => id === value || (leftOn ?? today) >= today);
  const isSecond = field === 'objectId' && sort === props.subject;
  return (
    <Select
      {...part}
      label={t(isSecond ? `other.${sort}` : `one.${sort}`)}
      placeholder={t(sort === 'task' && !draft.lineId ? 'lineFirst' : `choose.${sort}`)}
      value={value}
      onChange={(id) => onChange({ [field]: id })}
      options={candidates.map(({ id, name }) => ({
        value: id,
        label: name,
        isDisabled: id === other,
      }))}
    />
  );
}

function PositionChoice(props: SentenceProps) {
  const t = useTranslations('rules.sentence');
  const { position } = props.draft;
  return (
    <>
      <Select
        {...part}
        label={t('position')}
        placeholder={t('choosePosition')}
        value={position}
        onChange={(next) => props.onChange({ position: next })}
        options={POSITIONS.map((value) => ({ value, label: t(`positions.${value}`) }))}
      />
      {position === 'NUMBER' && <Amount {...props} measure="stationNumber" />}
    </>
  );
}

function Amount(props: SentenceProps & { measure: 'count' | 'seconds' | 'stationNumber' }) {
  const { draft, onChange, measure } = props;
  const t = useTranslations('rules.sentence');
  return (
    <NumberField
      {...part}
      className="[&_input]:w-20"
      label={t(`amounts.${measure}`)}
      unit={
        measure === 'stationNumber'
          ? undefined
          : t(`units.${measure}`, { count: draft.amount ?? 2 })
      }
      minValue={measure === 'stationNumber' ? 1 : 0}
      formatOptions={{ maximumFractionDigits: measure === 'seconds' ? 2 : 0 }}
      value={draft.amount}
      onChange={(amount) => onChange({ amount })}
    />
  );
}

function LineChoice({ subject, draft, choices, onChange }: SentenceProps) {
  const t = useTranslations('rules.sentence');
  const endsInTask = draft.kind !== null && sentences[draft.kind][1] === 'task';
  const needsLine = subject === 'task' || endsInTask;
  const lines = choices.lines
    .filter(({ id, archivedAt }) => archivedAt === null || id === draft.lineId)
    .map(({ id, name }) => ({ value: id, label: t(`onLine.${subject}`, { name }) }));

  function changeLine(id: string) {
    if (id === draft.lineId) return;
    onChange({
      lineId: id === ALL_LINES ? null : id,
      ...(subject === 'task' && { subjectId: null }),
      ...(endsInTask && { objectId: null }),
    });
  }

  return (
    <Select
      {...part}
      label={t('line')}
      placeholder={t('chooseLine')}
      value={draft.lineId ?? (needsLine ? null : ALL_LINES)}
      onChange={changeLine}
      options={needsLine ? lines : [{ value: ALL_LINES, label: t('onAllLines') }, ...lines]}
    />
  );
}
