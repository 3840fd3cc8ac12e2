import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type Draft, useDraft } from '../../drafts/use-draft.ts';
import { type Failure, FailureNotice, faultAt } from '../../graphql/failure.tsx';
import { usePlant } from '../../shell/plant.tsx';
import { FormDialog } from '../../ui/dialog.tsx';

interface Saving<Variables> {
  run: (variables: Variables) => Promise<unknown>;
  pending: boolean;
  failure: Failure | undefined;
}

interface RecordDialogProps<Fields, Input> {
  /** Names the draft of a new record. */
  kind: string;
  /** Absent for a new record. */
  id: string | undefined;
  title: string;
  saved: Fields;
  toInput: (fields: Fields) => Input;
  create: Saving<{ plantId: string; input: Input }>;
  update: Saving<{ id: string; input: Input }>;
  onClose: () => void;
  children: (
    draft: Draft<Fields>,
    errorOf: (field: `${keyof Fields & string}${'' | `.${string}`}`) => string | undefined,
  ) => ReactNode;
}

/** Adds or changes one record. What was typed is kept until it is saved or the dialog is closed. */
export function RecordDialog<Fields extends object, Input>(
  props: RecordDialogProps<Fields, Input>,
): ReactElement {
  const { kind, id, title, saved, toInput, create, update, onClose, children } = props;
  const t = useTranslations('common');
  const plantId = usePlant().id;
  const kept = useDraft(id ?? `new-${kind}:${plantId}`, saved);
  // A draft from an earlier release lacks the fields that have come since.
  const draft = { ...kept, value: { ...saved, ...kept.value } };
  const { pending, failure } = id ? update : create;

  function close(): void {
    draft.discard();
    onClose();
  }

  async function submit(): Promise<void> {
    const input = toInput(draft.value);
    if (await (id ? update.run({ id, input }) : create.run({ plantId, input }))) close();
  }

  return (
    <FormDialog
      title={title}
      submitLabel={t(id ? 'save' : 'add')}
      pending={pending}
      onSubmit={submit}
      onClose={close}
    >
      {children(draft, (field) => faultAt(failure, field))}
      <FailureNotice failure={failure} fields={Object.keys(saved)} />
    </FormDialog>
  );
}
