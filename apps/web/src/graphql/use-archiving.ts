import type { TadaDocumentNode } from 'gql.tada';
import { useTranslations } from 'next-intl';
import { toast } from '../ui/toast.tsx';
import { useAction } from './use-action.ts';

type Mutation = TadaDocumentNode<Record<string, { __typename: string }>, { id: string }>;

export interface Archiving {
  archive: (id: string, name: string) => Promise<void>;
  restore: (id: string, name: string) => Promise<void>;
}

/** Archiving asks no questions, as it deletes nothing and offers its own undo. */
export function useArchiving(archiveMutation: Mutation, unarchiveMutation: Mutation): Archiving {
  const t = useTranslations('common');
  const archive = useAction(archiveMutation, { toastFailure: true });
  const unarchive = useAction(unarchiveMutation, { toastFailure: true });

  async function restore(id: string, name: string): Promise<void> {
    if (await unarchive.run({ id })) toast(t('restoredName', { name }));
  }

  return {
    restore,
    async archive(id, name) {
      if (!(await archive.run({ id }))) return;
      toast(t('archivedName', { name }), { action: { label: t('undo'), onClick: () => restore(id, name) } });
    },
  };
}
