import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { RuleChoicesDocument } from '../../generated/graphql.ts';
import { useLiveQuery } from '../../graphql/index.ts';
import {
  Actions,
  Button,
  Checkbox,
  Form,
  NumberField,
  Segmented,
  Select,
  TextField,
} from '../../kit/index.ts';
import { type Named, useStoredRuleWording } from '../../plans/index.ts';
import { blankDraft, inputOf, SentenceFields, type Subject } from '../../rules/index.ts';
import { useWorkshop } from '../workshop.ts';
import type { ScenarioDraft } from './draft.ts';

interface ChangeProps {
  draft: ScenarioDraft;
  /** Called with nothing when the change is abandoned. */
  onDone: (edit?: Partial<ScenarioDraft>) => void;
}

const optionsOf = (items: readonly Named[]) =>
  items.map(({ id, name }) => ({ value: id, label: name }));

function ChangeForm({
  edit,
  onDone,
  children,
}: Pick<ChangeProps, 'onDone'> & { edit: Partial<ScenarioDraft> | null; children: ReactNode }) {
  const t = useTranslations('common');
  return (
    <Form onSubmit={() => edit && onDone(edit)}>
      {children}
      <Actions>
        <Button onPress={() => onDone()}>{t('cancel')}</Button>
        <Button type="submit" variant="primary">
          {t('add')}
        </Button>
      </Actions>
    </Form>
  );
}

function useTasks({ addedTasks, removedTaskIds }: ScenarioDraft) {
  const { tasks } = useWorkshop().line;
  return optionsOf([...tasks, ...addedTasks].filter(({ id }) => !removedTaskIds.includes(id)));
}

function TimeChange({ draft, onDone }: ChangeProps) {
  const t = useTranslations('design.scenarios.fields');
  const { workers, crewIds } = useWorkshop();
  const [workerId, setWorkerId] = useState<string | null>(null);
  const [taskId, setTaskId] = useState<string | null>(null);
  const [seconds, setSeconds] = useState<number | null>(null);
  const [cannotDo, setCannotDo] = useState(false);
  const crew = workers.filter(({ id }) => (draft.workerIds ?? crewIds).includes(id));
  const others = draft.times.filter((time) => time.workerId !== workerId || time.taskId !== taskId);
  const edit =
    workerId && taskId
      ? { times: [...others, { workerId, taskId, seconds: cannotDo ? null : seconds }] }
      : null;
  return (
    <ChangeForm edit={edit} onDone={onDone}>
      <Select
        label={t('worker')}
        isRequired
        options={optionsOf(crew)}
        value={workerId}
        onChange={setWorkerId}
      />
      <Select
        label={t('task')}
        isRequired
        options={useTasks(draft)}
        value={taskId}
        onChange={setTaskId}
      />
      <NumberField
        label={t('seconds')}
        unit="s"
        minValue={0}
        isRequired={!cannotDo}
        isDisabled={cannotDo}
        value={seconds}
        onChange={setSeconds}
      />
      <Checkbox isSelected={cannotDo} onChange={setCannotDo}>
        {t('cannotDo')}
      </Checkbox>
    </ChangeForm>
  );
}

function TaskAddition({ draft, onDone }: ChangeProps) {
  const t = useTranslations('design.scenarios.fields');
  const [id] = useState(() => `added-${Date.now()}`);
  const [name, setName] = useState('');
  const [seconds, setSeconds] = useState<number | null>(null);
  const [after, setAfter] = useState('none');
  const [before, setBefore] = useState('none');
  const options = [{ value: 'none', label: t('noTask') }, ...useTasks(draft)];
  const [afterIds = [], beforeIds = []] = [after, before].map((other) =>
    other === 'none' ? [] : [other],
  );
  const edit =
    seconds === null
      ? null
      : { addedTasks: [...draft.addedTasks, { id, name, seconds, afterIds, beforeIds }] };
  return (
    <ChangeForm edit={edit} onDone={onDone}>
      <TextField label={t('taskName')} isRequired maxLength={200} value={name} onChange={setName} />
      <NumberField
        label={t('everybodysSeconds')}
        unit="s"
        minValue={0}
        isRequired
        value={seconds}
        onChange={setSeconds}
      />
      <Select label={t('after')} options={options} value={after} onChange={setAfter} />
      <Select label={t('before')} options={options} value={before} onChange={setBefore} />
    </ChangeForm>
  );
}

function TaskRemoval({ draft, onDone }: ChangeProps) {
  const t = useTranslations('design.scenarios.fields');
  const [taskId, setTaskId] = useState<string | null>(null);
  const options = useTasks({ ...draft, addedTasks: [] });
  return (
    <ChangeForm
      edit={taskId ? { removedTaskIds: [...draft.removedTaskIds, taskId] } : null}
      onDone={onDone}
    >
      <Select label={t('task')} isRequired options={options} value={taskId} onChange={setTaskId} />
    </ChangeForm>
  );
}

function RuleAddition({ draft, onDone }: ChangeProps) {
  const t = useTranslations('design.scenarios.fields');
  const { centreId, lineId } = useWorkshop().input;
  const centre = useLiveQuery(RuleChoicesDocument, { centreId }, ['WORKERS', 'LINES']).data?.centre;
  const [subject, setSubject] = useState<Subject>('worker');
  const blank = { ...blankDraft, lineId };
  const [rule, setRule] = useState<typeof blankDraft>(blank);
  const edit = rule.kind && { addedRules: [...draft.addedRules, inputOf(rule.kind, rule)] };
  return (
    <ChangeForm edit={edit} onDone={onDone}>
      <Segmented
        label={t('about')}
        value={subject}
        onChange={(next) => {
          setSubject(next);
          setRule(blank);
        }}
        options={(['worker', 'task'] as const).map((value) => ({ value, label: t(value) }))}
      />
      {centre && (
        <SentenceFields
          subject={subject}
          draft={rule}
          choices={{ ...centre, lines: centre.lines.filter(({ id }) => id === lineId) }}
          onChange={(changes) => setRule({ ...rule, ...changes, lineId })}
        />
      )}
    </ChangeForm>
  );
}

function RuleRemoval({ draft, onDone }: ChangeProps) {
  const t = useTranslations('design.scenarios.fields');
  const word = useStoredRuleWording();
  const { line, rules } = useWorkshop();
  const [ruleId, setRuleId] = useState<string | null>(null);
  const options = rules
    .filter((rule) => (rule.line ?? line).id === line.id && !draft.droppedRuleIds.includes(rule.id))
    .map((rule) => ({ value: rule.id, label: word(rule) }));
  return (
    <ChangeForm
      edit={ruleId ? { droppedRuleIds: [...draft.droppedRuleIds, ruleId] } : null}
      onDone={onDone}
    >
      <Select label={t('rule')} isRequired options={options} value={ruleId} onChange={setRuleId} />
    </ChangeForm>
  );
}

function StationsChange({ draft, onDone }: ChangeProps) {
  const t = useTranslations('design.scenarios.fields');
  const [maxStations, setMaxStations] = useState(draft.maxStations);
  const [workersPerStation, setWorkersPerStation] = useState(draft.workersPerStation);
  const [everyoneWorks, setEveryoneWorks] = useState(draft.everyoneWorks);
  const count = { description: t('asOnTheLine'), minValue: 1, step: 1 };
  return (
    <ChangeForm edit={{ maxStations, workersPerStation, everyoneWorks }} onDone={onDone}>
      <NumberField
        {...count}
        label={t('maxStations')}
        value={maxStations}
        onChange={setMaxStations}
      />
      <NumberField
        {...count}
        label={t('workersPerStation')}
        value={workersPerStation}
        onChange={setWorkersPerStation}
      />
      <Checkbox
        isSelected={everyoneWorks === false}
        onChange={(isOn) => setEveryoneWorks(isOn ? false : null)}
      >
        {t('someIdle')}
      </Checkbox>
    </ChangeForm>
  );
}

/** Each way in which a scenario can differ from its line, other than by its crew. */
export const changeForms = {
  time: TimeChange,
  addTask: TaskAddition,
  removeTask: TaskRemoval,
  addRule: RuleAddition,
  dropRule: RuleRemoval,
  stations: StationsChange,
};
