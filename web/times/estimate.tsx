import { WandSparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { EstimateChoicesDocument, TaskTimesEstimateDocument } from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import {
  Button,
  CheckboxGroup,
  Disclosure,
  FormDialog,
  Notice,
  NumberField,
  Select,
  toast,
} from '../kit/index.ts';
import { crewOf } from '../lines/index.ts';
import { useCentre } from '../shell/index.ts';

const TYPICAL = 'typical';
/** Somebody who is learning is slower, and too short a time would put them under pressure. */
const SUGGESTED_PERCENT = 125;

interface EstimateProps {
  worker: { id: string; name: string };
  lineId: string;
}

/** Gives a worker estimates for the tasks of a line that they have no time for. */
export function EstimateButton({ size, ...props }: EstimateProps & { size?: 'small' }) {
  const t = useTranslations('times.estimate');
  const [isOpen, setIsOpen] = useState(false);
  if (!useCentre().can('LINE_WRITE')) return null;
  return (
    <>
      <Button icon={WandSparkles} size={size} onPress={() => setIsOpen(true)}>
        {t('open', { name: props.worker.name })}
      </Button>
      {isOpen && <EstimateDialog {...props} onClose={() => setIsOpen(false)} />}
    </>
  );
}

function EstimateDialog({ worker, lineId, onClose }: EstimateProps & { onClose: () => void }) {
  const t = useTranslations('times.estimate');
  const centre = useCentre();
  const ids = { centreId: centre.id, lineId, workerId: worker.id };
  const query = useLiveQuery(EstimateChoicesDocument, ids, ['LINES', 'WORKERS']);
  const estimate = useAction(TaskTimesEstimateDocument, { feature: 'lines', inline: true });
  const [basis, setBasis] = useState(TYPICAL);
  const [percent, setPercent] = useState(SUGGESTED_PERCENT);
  const [cannotDoTaskIds, setCannotDoTaskIds] = useState<string[]>([]);
  const { name } = worker;

  async function submit() {
    const likeWorkerId = basis === TYPICAL ? null : basis;
    const made = await estimate.run({ input: { ...ids, likeWorkerId, percent, cannotDoTaskIds } });
    if (!made) return;
    const count = made.taskTimes?.filter(({ kind }) => kind === 'ESTIMATED').length ?? 0;
    const missing = made.tasksLeftOut?.length ?? 0;
    toast(t('done', { name, count }));
    if (missing > 0) toast(t('leftOut', { count: missing }), { tone: 'danger' });
    onClose();
  }

  return (
    <FormDialog
      title={t('open', { name })}
      submitLabel={t('confirm')}
      action={estimate}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ centre: { line, worker: newcomer } }) => {
          if (!line) return null;
          const known = new Set(line.taskTimes.map(({ taskId }) => taskId));
          const missing = line.tasks.filter(({ id }) => !known.has(id));
          const colleagues = crewOf(line, centre.today).filter(({ id }) => id !== worker.id);
          return (
            <>
              <p>{t('explanation', { name, line: line.name, count: missing.length })}</p>
              {!newcomer?.homeLine && <Notice tone="warning">{t('noHomeLine', { name })}</Notice>}
              <Select
                label={t('basis')}
                value={basis}
                onChange={setBasis}
                options={[
                  { value: TYPICAL, label: t('typical'), description: t('typicalHint') },
                  ...colleagues.map(({ id, name }) => ({ value: id, label: t('like', { name }) })),
                ]}
              />
              <NumberField
                label={t('percent')}
                description={t('percentHint')}
                unit="%"
                minValue={10}
                maxValue={1000}
                value={percent}
                onChange={(next) => setPercent(next ?? SUGGESTED_PERCENT)}
              />
              <Disclosure title={t('cannotDo', { name })}>
                <CheckboxGroup
                  label={t('cannotDo', { name })}
                  isLabelHidden
                  options={missing.map(({ id, name }) => ({ value: id, label: name }))}
                  value={cannotDoTaskIds}
                  onChange={setCannotDoTaskIds}
                />
              </Disclosure>
            </>
          );
        }}
      </Loaded>
    </FormDialog>
  );
}
