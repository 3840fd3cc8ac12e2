import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { Button } from '../../ui/button.tsx';
import { CopyField } from '../../ui/copy-field.tsx';
import { Dialog } from '../../ui/dialog.tsx';

export const linkDialogFragment = graphql(`
  fragment LinkDialog on OneTimeLink {
    url
    expiresAt
  }
`);

interface LinkDialogProps {
  title: string;
  email: string;
  link: FragmentOf<typeof linkDialogFragment>;
  onClose: () => void;
}

/** Hands over a one-time link, since Paintloop sends no mail. */
export function LinkDialog({ title, email, link, onClose }: LinkDialogProps): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const { url, expiresAt } = readFragment(linkDialogFragment, link);
  return (
    <Dialog
      title={title}
      description={t('admin.link.description', { email })}
      onClose={onClose}
      footer={
        <Button variant="primary" onClick={onClose}>
          {t('common.done')}
        </Button>
      }
    >
      <CopyField
        label={t('admin.link.label')}
        value={url}
        hint={t('admin.link.expires', { time: format.dateTime(expiresAt) })}
      />
    </Dialog>
  );
}
