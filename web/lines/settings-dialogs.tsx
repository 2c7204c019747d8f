import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { LineCreateDocument, LineUpdateDocument } from '../generated/graphql.ts';
import { useAction, useDraft } from '../graphql/index.ts';
import { FormDialog, NumberField, Switch, TextField, toast } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import type { Line } from './line.ts';

type Settings = Pick<
  Line,
  'name' | 'maxStations' | 'workersPerStation' | 'everyoneWorks' | 'dailyTarget'
>;

const WHOLE_NUMBER = { minValue: 1, maxValue: 1_000_000_000, step: 1 };

export function NewLineDialog({ onClose }: { onClose: () => void }) {
  const t = useTranslations('lines');
  const centre = useCentre();
  const router = useRouter();
  const create = useAction(LineCreateDocument, { feature: 'lines', inline: true });
  const [values, setValues] = useState<Settings>({
    name: '',
    maxStations: null,
    workersPerStation: 1,
    everyoneWorks: true,
    dailyTarget: null,
  });

  async function submit() {
    const created = await create.run({ input: { centreId: centre.id, ...values } });
    if (created?.line) router.push(centre.path(`lines/${created.line.id}`));
  }

  return (
    <FormDialog
      title={t('list.create')}
      submitLabel={t('settings.create')}
      action={create}
      onSubmit={submit}
      onClose={onClose}
    >
      <SettingsFields
        values={values}
        onEdit={(more) => setValues((old) => ({ ...old, ...more }))}
      />
    </FormDialog>
  );
}

export function LineSettingsDialog({ line, onClose }: { line: Line; onClose: () => void }) {
  const t = useTranslations();
  const centre = useCentre();
  const update = useAction(LineUpdateDocument, { feature: 'lines', inline: true });
  const { values, edits, edit, version, errors } = useDraft(line, update.errors);

  async function submit() {
    const input = { centreId: centre.id, lineId: line.id, ...edits, version };
    if (!(await update.run({ input }))) return;
    toast(t('common.saved'));
    onClose();
  }

  return (
    <FormDialog
      title={t('lines.settings.title')}
      action={{ ...update, errors }}
      onSubmit={submit}
      onClose={onClose}
    >
      <SettingsFields values={values} onEdit={edit} />
    </FormDialog>
  );
}

interface SettingsFieldsProps {
  values: Settings;
  onEdit: (edits: Partial<Settings>) => void;
}

function SettingsFields({ values, onEdit }: SettingsFieldsProps) {
  const t = useTranslations('lines.settings');
  return (
    <>
      <TextField
        label={t('name')}
        name="name"
        isRequired
        autoFocus
        value={values.name}
        onChange={(name) => onEdit({ name })}
      />
      <div className="grid gap-4 sm:grid-cols-2">
        <NumberField
          label={t('maxStations')}
          description={t('maxStationsHint')}
          name="maxStations"
          {...WHOLE_NUMBER}
          value={values.maxStations}
          onChange={(maxStations) => onEdit({ maxStations })}
        />
        <NumberField
          label={t('workersPerStation')}
          description={t('workersPerStationHint')}
          name="workersPerStation"
          {...WHOLE_NUMBER}
          value={values.workersPerStation}
          onChange={(count) => onEdit({ workersPerStation: count ?? 1 })}
        />
      </div>
      <NumberField
        label={t('dailyTarget')}
        description={t('dailyTargetHint')}
        name="dailyTarget"
        {...WHOLE_NUMBER}
        value={values.dailyTarget}
        onChange={(dailyTarget) => onEdit({ dailyTarget })}
      />
      <Switch
        description={t('everyoneWorksHint')}
        isSelected={values.everyoneWorks}
        onChange={(everyoneWorks) => onEdit({ everyoneWorks })}
      >
        {t('everyoneWorks')}
      </Switch>
    </>
  );
}
