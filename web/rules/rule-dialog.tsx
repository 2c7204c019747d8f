import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  type ListedRuleFragment,
  RuleChoicesDocument,
  RuleCreateDocument,
  type RuleInput,
  RulePreviewDocument,
  RuleUpdateDocument,
} from '../generated/graphql.ts';
import { Loaded, useAction, useDraft, useLiveQuery } from '../graphql/index.ts';
import { Actions, Button, Dialog, Form, toast } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { affectsPlans, blankDraft, type Draft, draftOf, inputOf, type Subject } from './draft.ts';
import { RuleEffect } from './rule-effect.tsx';
import { type Choices, SentenceFields } from './sentence-fields.tsx';
import { TermsFields } from './terms-fields.tsx';

export interface RuleTarget {
  subject: Subject;
  /** The rule to edit, as it is stored now. */
  rule?: ListedRuleFragment;
  /** Whom a new rule starts with. */
  workerId?: string;
}

type RuleDialogProps = RuleTarget & { onClose: () => void };

/** Adds or edits a rule, and shows its effect before it is saved. Render it only while it is open. */
export function RuleDialog(props: RuleDialogProps) {
  const t = useTranslations('rules');
  const query = useLiveQuery(RuleChoicesDocument, { centreId: useCentre().id }, [
    'WORKERS',
    'LINES',
  ]);
  return (
    <Dialog
      size="large"
      title={t(props.rule ? 'editTitle' : `add.${props.subject}`)}
      onClose={props.onClose}
    >
      <Loaded query={query}>{({ centre }) => <RuleSteps {...props} choices={centre} />}</Loaded>
    </Dialog>
  );
}

const inline = { feature: 'rules', inline: true } as const;

function RuleSteps({
  subject,
  rule,
  workerId,
  choices,
  onClose,
}: RuleDialogProps & { choices: Choices }) {
  const t = useTranslations('rules');
  const common = useTranslations('common');
  const centreId = useCentre().id;
  const preview = useAction(RulePreviewDocument, { ...inline, refetch: false });
  const create = useAction(RuleCreateDocument, inline);
  const update = useAction(RuleUpdateDocument, inline);
  const store = rule ? update : create;
  const [tried, setTried] = useState<{ previewId: string; rule: RuleInput } | null>(null);

  const stored = rule ? draftOf(rule) : { ...blankDraft, subjectId: workerId ?? null };
  const form = useDraft({ ...stored, version: rule?.version ?? 0 }, store.errors);
  const { values: draft, edits, version } = form;
  const needsPreview = !rule || affectsPlans(edits);

  function edit(changes: Partial<Draft>) {
    // The fault may be mended in another field than the one that is marked.
    for (const action of [preview, store]) action.clearErrors();
    form.edit(changes);
  }

  async function save(terms: RuleInput) {
    const input = { centreId, rule: terms, note: edits.note };
    const saved = await (rule
      ? update.run({ input: { ...input, ruleId: rule.id, version } })
      : create.run({ input }));
    if (saved) {
      toast(t('saved'));
      onClose();
    } else setTried(null);
  }

  async function submit() {
    if (!draft.kind) return;
    const terms = inputOf(draft.kind, draft);
    if (!needsPreview) return save(terms);
    const started = await preview.run({ input: { centreId, rule: terms, ruleId: rule?.id } });
    if (started?.previewId) setTried({ previewId: started.previewId, rule: terms });
  }

  if (tried) {
    return (
      <RuleEffect
        {...tried}
        choices={choices}
        isSaving={store.isPending}
        onSave={() => save(tried.rule)}
        onBack={() => setTried(null)}
      />
    );
  }
  return (
    <Form onSubmit={submit} errors={[...preview.errors, ...form.errors]}>
      <SentenceFields subject={subject} draft={draft} choices={choices} onChange={edit} />
      <TermsFields draft={draft} hasNote={subject === 'worker'} onChange={edit} />
      <Actions>
        <Button onPress={onClose}>{common('cancel')}</Button>
        <Button type="submit" variant="primary" isPending={preview.isPending || store.isPending}>
          {needsPreview ? t('preview') : common('save')}
        </Button>
      </Actions>
    </Form>
  );
}
