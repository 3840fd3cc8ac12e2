import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type Draft, useDraft } from '../../drafts/use-draft.ts';
import { type Failure, FailureNotice, faultAt } from '../../graphql/failure.tsx';
import { refresh } from '../../graphql/refresh.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Callout } from '../../ui/callout.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { useReloadOnConflict } from './use-reload-on-conflict.ts';

interface Saving<Variables> {
  run: (variables: Variables) => Promise<unknown>;
  pending: boolean;
  failure: Failure | undefined;
}

interface RecordDialogProps<Fields, Input> {
  /** Names the draft of a new record. */
  kind: string;
  /** Null for a new record. */
  record: { id: string; version: number } | null;
  title: string;
  /** As stored now, so that a colleague's save shows. */
  saved: Fields;
  toInput: (fields: Fields) => Input;
  create: Saving<{ plantId: string; input: Input }>;
  update: Saving<{ id: string; baseVersion: number; input: Input }>;
  onClose: () => void;
  children: (
    draft: Pick<Draft<Fields>, 'value' | 'update'>,
    errorOf: (field: `${keyof Fields & string}${'' | `.${string}`}`) => string | undefined,
  ) => ReactNode;
}

/** The fields that were touched, and the record as it was before the first. */
type Changes<Fields> = Partial<Fields> & { base?: { version: number; fields: Fields } };

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

/**
 * Adds or changes one record. What was typed is kept until it is saved or the dialog is closed, and
 * is laid over the latest version, so that a save takes back nothing that it does not show.
 */
export function RecordDialog<Fields extends object, Input>(
  props: RecordDialogProps<Fields, Input>,
): ReactElement {
  const { kind, record, title, saved, toInput, create, update, onClose, children } = props;
  const t = useTranslations();
  const plantId = usePlant().id;
  const draft = useDraft<Changes<Fields>>(record?.id ?? `new-${kind}:${plantId}`, {});
  const { base, ...changes } = draft.value;
  const value: Fields = { ...saved, ...changes };
  const { pending, failure } = record ? update : create;
  useReloadOnConflict(failure, () => refresh('all'));
  // While a save is on its way, a newer version may be that save itself.
  const outdated = record && base && !pending && base.version < record.version ? base : undefined;

  function change(fields: Partial<Fields>): void {
    const start = record ? { version: record.version, fields: saved } : undefined;
    draft.set((current) => ({ base: start, ...current, ...fields }));
  }

  function overlapAt(path: string): string | undefined {
    const field = path as keyof Fields;
    const theirs = saved[field];
    if (!outdated || !differ(theirs, outdated.fields[field]) || !differ(theirs, value[field]))
      return undefined;
    const isLegible = typeof theirs !== 'object' && theirs !== '' && !path.endsWith('Id');
    return isLegible
      ? t('editing.conflict.theirValue', { value: String(theirs) })
      : t('editing.conflict.theirChange');
  }

  function close(): void {
    draft.discard();
    onClose();
  }

  async function submit(): Promise<void> {
    const input = toInput(value);
    const saving = record
      ? update.run({ id: record.id, baseVersion: record.version, input })
      : create.run({ plantId, input });
    if (await saving) close();
  }

  return (
    <FormDialog
      title={title}
      submitLabel={t(record ? 'common.save' : 'common.add')}
      pending={pending}
      onSubmit={submit}
      onClose={close}
    >
      {children({ value, update: change }, (field) => faultAt(failure, field) ?? overlapAt(field))}
      <FailureNotice failure={failure} fields={Object.keys(saved)} />
      {outdated && <Callout tone="warning">{t('editing.conflict.savedMeanwhile')}</Callout>}
    </FormDialog>
  );
}
