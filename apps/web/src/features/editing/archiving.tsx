import { Archive, ArchiveRestore } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { useDraft } from '../../drafts/use-draft.ts';
import type { Archiving } from '../../graphql/use-archiving.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { RowLink } from '../../ui/link.tsx';
import { MenuItem } from '../../ui/menu.tsx';

interface Archivable {
  id: string;
  name: string;
  archivedAt: string | null;
}

interface ArchivingProps {
  record: Archivable;
  archiving: Archiving;
}

export function ArchiveMenuItem({
  record: { id, name, archivedAt },
  archiving,
}: ArchivingProps): ReactElement {
  const t = useTranslations('common');
  const action = archivedAt ? 'restore' : 'archive';
  return (
    <MenuItem icon={archivedAt ? ArchiveRestore : Archive} onSelect={() => archiving[action](id, name)}>
      {t(action)}
    </MenuItem>
  );
}

export function ArchivedNotice({ record: { id, name, archivedAt }, archiving }: ArchivingProps): ReactNode {
  const t = useTranslations();
  const { canEdit } = usePlant();
  return (
    archivedAt && (
      <Callout
        actions={
          canEdit && (
            <Button icon={ArchiveRestore} onClick={() => archiving.restore(id, name)}>
              {t('common.restore')}
            </Button>
          )
        }
      >
        {t('editing.archived', { name })}
      </Callout>
    )
  );
}

/** The first cell of a list's row. */
export function RecordLink({ record, href }: { record: Archivable; href: string }): ReactElement {
  const t = useTranslations('common');
  const { isDirty } = useDraft(record.id, undefined);
  return (
    <span className="flex flex-wrap items-center gap-x-2">
      <RowLink href={href} className="wrap-anywhere">
        {record.name}
      </RowLink>
      {record.archivedAt && <Badge>{t('archived')}</Badge>}
      {isDirty && <Badge tone="warning">{t('unsaved')}</Badge>}
    </span>
  );
}
