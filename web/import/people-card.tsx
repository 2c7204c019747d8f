import { useTranslations } from 'next-intl';
import type { ImportPersonInput, PreviewFragment } from '../generated/graphql.ts';
import { Button, Card, Checkbox, NumberField, Select } from '../kit/index.ts';
import type { Named } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';
import type { Draft } from './draft.ts';
import { FieldGrid } from './field-grid.tsx';

type Person = PreviewFragment['people'][number];

const MOST_PEOPLE = 200;

export function PeopleCard({ workers, ...draft }: Draft & { workers: readonly Named[] }) {
  const t = useTranslations('import.people');
  const canChangePeople = useCentre().can('WORKER_WRITE');
  const { preview, input, choose, correct } = draft;
  const { people, line, changes } = preview;
  if (!changes) return null;

  const chosen = input.people ?? [];
  function decide(choices: readonly ImportPersonInput[]) {
    const others = chosen.filter((old) => !choices.some(({ name }) => name === old.name));
    choose({ people: [...others, ...choices] });
  }

  const otherLineOf = ({ worker }: Person) =>
    worker?.homeLine?.id === line?.id ? null : worker?.homeLine;
  function outcomeOf(person: Person) {
    const otherLine = otherLineOf(person);
    if (person.joinsLine) return t('joins');
    if (otherLine) return t('stays', { line: otherLine.name });
    return person.worker && !person.worker.homeLine ? t('homeless') : undefined;
  }

  const field = (person: Person) => {
    const { name, action, worker, lookalike } = person;
    const likely = worker ?? lookalike;
    const candidates = [
      ...(likely ? [likely] : []),
      ...workers.filter(({ id }) => id !== likely?.id),
    ];
    return (
      <Select
        key={name}
        label={name}
        description={outcomeOf(person)}
        error={action === null ? t('choose') : undefined}
        placeholder={t('unclear', { name: lookalike?.name ?? '' })}
        options={[
          { value: 'CREATE', label: t('create'), isDisabled: !canChangePeople },
          { value: 'LEAVE_OUT', label: t('leaveOut') },
          ...candidates.map(({ id, name }) => ({ value: id, label: name })),
        ]}
        value={worker?.id ?? action}
        onChange={(value) =>
          decide([
            value === 'CREATE' || value === 'LEAVE_OUT'
              ? { name, action: value }
              : { name, action: 'MATCH', workerId: value },
          ])
        }
      />
    );
  };

  const newcomers = people.filter(({ action }) => action === 'CREATE');
  const namesNobody = people.length === 0 || !!input.source.workers;
  return (
    <Card title={t('title')} description={t(namesNobody ? 'none' : 'description')}>
      <div className="space-y-4">
        {namesNobody && canChangePeople && (
          <NumberField
            label={t('identical')}
            className="max-w-xs"
            minValue={1}
            maxValue={MOST_PEOPLE}
            step={1}
            value={input.source.workers ?? null}
            onChange={(workers) => correct({ workers })}
          />
        )}
        {people.length > 0 && (
          <FieldGrid items={people} needsAttention={({ lookalike }) => lookalike !== null}>
            {field}
          </FieldGrid>
        )}
        {canChangePeople && people.some(otherLineOf) && (
          <Checkbox
            isSelected={input.movePeople ?? false}
            onChange={(movePeople) => choose({ movePeople })}
          >
            {t('move')}
          </Checkbox>
        )}
        {!canChangePeople && newcomers.length > 0 && (
          <Button
            onPress={() => decide(newcomers.map(({ name }) => ({ name, action: 'LEAVE_OUT' })))}
          >
            {t('leaveOutNew')}
          </Button>
        )}
      </div>
    </Card>
  );
}
