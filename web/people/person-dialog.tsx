import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import {
  HomeLineChoicesDocument,
  type PersonDetailsFragment,
  WorkerCreateDocument,
  WorkerUpdateDocument,
} from '../generated/graphql.ts';
import { useAction, useDraft, useLiveQuery } from '../graphql/index.ts';
import { DateField, FormDialog, Select, TextField, toast } from '../kit/index.ts';
import { PictureField, useCentre } from '../shell/index.ts';

const NO_LINE = 'none';
const inline = { feature: 'people', inline: true } as const;

function draftOf(person?: PersonDetailsFragment) {
  return {
    version: person?.version ?? 0,
    name: person?.name ?? '',
    /** Undefined while the picture is the stored one. */
    pictureId: undefined as string | null | undefined,
    pictureUrl: person?.pictureUrl ?? null,
    homeLineId: person?.homeLine?.id ?? null,
    joinedOn: person?.joinedOn ?? null,
    leftOn: person?.leftOn ?? null,
  };
}

interface PersonDialogProps {
  /** Whom to edit, as they are stored now. Without it, the dialog adds somebody. */
  person?: PersonDetailsFragment;
  onClose: () => void;
}

export function PersonDialog({ person, onClose }: PersonDialogProps) {
  const t = useTranslations('people.form');
  const centre = useCentre();
  const router = useRouter();
  const choices = useLiveQuery(HomeLineChoicesDocument, { centreId: centre.id }, ['LINES']);
  const create = useAction(WorkerCreateDocument, { ...inline, refetch: false });
  const update = useAction(WorkerUpdateDocument, inline);
  const action = person ? update : create;
  const form = useDraft(draftOf(person), action.errors);
  const draft = form.values;
  const { pictureUrl, version, ...details } = draft;

  const edit: typeof form.edit = (changes) => {
    action.clearErrors();
    form.edit(changes);
  };

  // A home line that has been archived is not among the choices, but must not vanish unasked.
  const lines = new Map(
    [...(choices.data?.centre.lines ?? []), person?.homeLine ?? []]
      .flat()
      .map(({ id, name }) => [id, { value: id, label: name }]),
  );

  async function submit() {
    const input = { centreId: centre.id, ...details };
    const saved = await (person
      ? update.run({ input: { ...input, workerId: person.id, version } })
      : create.run({ input }));
    if (!saved?.worker) return;
    toast(t(person ? 'saved' : 'added', { name: draft.name }));
    onClose();
    if (!person) router.push(centre.path(`people/${saved.worker.id}`));
  }

  return (
    <FormDialog
      title={person ? t('editTitle', { name: person.name }) : t('addTitle')}
      action={{ ...action, errors: form.errors }}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        name="name"
        label={t('name')}
        description={t('nameHint')}
        isRequired
        autoFocus={!person}
        autoComplete="off"
        value={draft.name}
        onChange={(name) => edit({ name })}
      />
      <PictureField
        label={t('picture')}
        url={pictureUrl}
        onChange={(picture) =>
          edit({ pictureId: picture?.id ?? null, pictureUrl: picture?.url ?? null })
        }
      />
      <Select
        name="homeLineId"
        label={t('homeLine')}
        description={t('homeLineHint')}
        value={draft.homeLineId ?? NO_LINE}
        onChange={(id) => edit({ homeLineId: id === NO_LINE ? null : id })}
        options={[...lines.values(), { value: NO_LINE, label: t('noLine') }]}
      />
      <div className="grid gap-4 sm:grid-cols-2">
        {(['joinedOn', 'leftOn'] as const).map((field) => (
          <DateField
            key={field}
            name={field}
            label={t(field)}
            description={t(`${field}Hint`)}
            value={draft[field]}
            onChange={(date) => edit({ [field]: date })}
          />
        ))}
      </div>
    </FormDialog>
  );
}
