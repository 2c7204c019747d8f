import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  type SavedScenarioFragment,
  ScenarioCreateDocument,
  ScenarioUpdateDocument,
} from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { Actions, Button, Dialog, Form, IconButton, TextField } from '../../kit/index.ts';
import { CrewField } from '../crew-field.tsx';
import { useWorkshop } from '../workshop.ts';
import { changeForms } from './change-forms.tsx';
import { blankScenario, draftOf, inputOf, type ScenarioDraft } from './draft.ts';
import { useDifferences } from './use-differences.ts';

type ChangeKind = keyof typeof changeForms;

interface ScenarioDialogProps {
  /** As it was when the dialog opened. */
  saved?: SavedScenarioFragment;
  onSaved: (scenarioId: string) => unknown;
  onClose: () => void;
}

const inline = { feature: 'design', inline: true } as const;

export function ScenarioDialog({ saved, onSaved, onClose }: ScenarioDialogProps) {
  const t = useTranslations('design.scenarios');
  const common = useTranslations('common');
  const { input, crewIds } = useWorkshop();
  const create = useAction(ScenarioCreateDocument, inline);
  const update = useAction(ScenarioUpdateDocument, inline);
  const store = saved ? update : create;
  const [draft, setDraft] = useState(saved ? draftOf(saved) : blankScenario);
  const [adding, setAdding] = useState<ChangeKind | null>(null);
  const differences = useDifferences(draft);

  function edit(changes: Partial<ScenarioDraft> = {}) {
    store.clearErrors();
    setDraft({ ...draft, ...changes });
    setAdding(null);
  }

  async function save() {
    const scenario = inputOf(draft);
    const stored = await (saved
      ? update.run({
          input: {
            centreId: input.centreId,
            scenarioId: saved.id,
            version: saved.version,
            scenario,
          },
        })
      : create.run({ input: { ...input, scenario } }));
    if (!stored?.scenario) return;
    onClose();
    onSaved(stored.scenario.id);
  }

  if (adding) {
    const ChangeForm = changeForms[adding];
    return (
      <Dialog size="large" title={t(`changes.${adding}`)} onClose={() => setAdding(null)}>
        <ChangeForm draft={draft} onDone={edit} />
      </Dialog>
    );
  }
  return (
    <Dialog size="large" title={t(saved ? 'edit' : 'add')} onClose={onClose}>
      <Form onSubmit={save} errors={store.errors}>
        <TextField
          label={common('name')}
          name="name"
          isRequired
          value={draft.name}
          onChange={(name) => edit({ name })}
        />
        <div>
          <p className="mb-1.5 text-sm font-semibold">{t('differences')}</p>
          {differences.length === 0 && <p className="text-muted">{t('noDifferences')}</p>}
          <ul className="divide-y rounded-xl border empty:hidden">
            {differences.map(({ text, undo }, index) => (
              <li key={index} className="flex items-center justify-between gap-2 pl-3">
                {text}
                <IconButton
                  icon={X}
                  label={t('undo', { change: text })}
                  onPress={() => edit(undo)}
                />
              </li>
            ))}
          </ul>
        </div>
        <div className="flex flex-wrap gap-2">
          {(Object.keys(changeForms) as ChangeKind[]).map((kind) => (
            <Button key={kind} size="small" icon={Plus} onPress={() => setAdding(kind)}>
              {t(`changes.${kind}`)}
            </Button>
          ))}
        </div>
        <CrewField
          offersAll
          value={draft.workerIds ?? crewIds}
          onChange={(workerIds) => edit({ workerIds })}
        />
        <Actions>
          <Button onPress={onClose}>{common('cancel')}</Button>
          <Button type="submit" variant="primary" isPending={store.isPending}>
            {t('save')}
          </Button>
        </Actions>
      </Form>
    </Dialog>
  );
}
