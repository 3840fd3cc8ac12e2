import { BookmarkCheck, Download, Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../../graphql/failure.tsx';
import { graphql } from '../../../graphql/graphql.ts';
import { useAction } from '../../../graphql/use-action.ts';
import { useDownload } from '../../../graphql/use-download.ts';
import { useFormat } from '../../../i18n/use-format.ts';
import { Button } from '../../../ui/button.tsx';
import { Dialog, FormDialog } from '../../../ui/dialog.tsx';
import { ActionsMenu, MenuItem } from '../../../ui/menu.tsx';
import { NameDialog } from '../../editing/name-dialog.tsx';
import { type Profile, updateProfile, useProfiles } from './use-profiles.ts';

const removeProfile = graphql(
  `
    mutation RemoveImportProfile($id: ID!) {
      removeImportProfile(id: $id) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

/** Opens the list of the plant's import profiles, once it has any. */
export function ProfilesButton(): ReactElement {
  const t = useTranslations('imports.profiles');
  const profiles = useProfiles();
  const [isOpen, setOpen] = useState(false);
  if (isOpen && profiles.length === 0) setOpen(false);
  return (
    <>
      {profiles.length > 0 && (
        <Button icon={BookmarkCheck} onClick={() => setOpen(true)}>
          {t('title')}
        </Button>
      )}
      {isOpen && (
        <Dialog title={t('title')} description={t('description')} onClose={() => setOpen(false)}>
          <ul className="divide-y rounded-lg border">
            {profiles.map((profile) => (
              <ProfileRow key={profile.id} profile={profile} />
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}

function ProfileRow({ profile }: { profile: Profile }): ReactElement {
  const t = useTranslations('imports.profiles');
  const words = useTranslations();
  const format = useFormat();
  const download = useDownload();
  const [dialog, setDialog] = useState<'rename' | 'remove'>();
  const { name, headers, savedAt, downloadPath } = profile;
  const close = (): void => setDialog(undefined);
  return (
    <li className="flex items-start gap-2 px-3 py-2">
      <div className="wrap-anywhere min-w-0 flex-1">
        <p className="font-medium">{name}</p>
        <p className="line-clamp-2 text-muted text-xs">{headers.join(' · ') || t('noHeaders')}</p>
        <p className="text-muted text-xs">{t('savedAt', { when: format.dateTime(savedAt) })}</p>
      </div>
      <ActionsMenu label={words('common.actionsFor', { name })}>
        <MenuItem icon={Pencil} onSelect={() => setDialog('rename')}>
          {words('editing.rename')}
        </MenuItem>
        <MenuItem icon={Download} onSelect={() => download(downloadPath)}>
          {t('download')}
        </MenuItem>
        <MenuItem icon={Trash2} danger onSelect={() => setDialog('remove')}>
          {t('remove')}
        </MenuItem>
      </ActionsMenu>
      {dialog === 'rename' && <RenameDialog profile={profile} onClose={close} />}
      {dialog === 'remove' && <RemoveDialog profile={profile} onClose={close} />}
    </li>
  );
}

interface ProfileDialogProps {
  profile: Profile;
  onClose: () => void;
}

function RenameDialog({ profile, onClose }: ProfileDialogProps): ReactElement {
  const t = useTranslations();

  const renaming = useAction(updateProfile);
  return (
    <NameDialog
      title={t('editing.rename')}
      submitLabel={t('common.save')}
      initial={profile.name}
      saving={renaming}
      onSubmit={async (name) => (await renaming.run({ id: profile.id, name })) && onClose()}
      onClose={onClose}
    />
  );
}

function RemoveDialog({ profile: { id, name }, onClose }: ProfileDialogProps): ReactElement {
  const t = useTranslations('imports.profiles');
  const removing = useAction(removeProfile);
  return (
    <FormDialog
      title={t('removeTitle', { name })}
      description={t('removeHint')}
      size="sm"
      danger
      submitLabel={t('remove')}
      pending={removing.pending}
      onSubmit={() => removing.run({ id })}
      onClose={onClose}
    >
      <FailureNotice failure={removing.failure} />
    </FormDialog>
  );
}
