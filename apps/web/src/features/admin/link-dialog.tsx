import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { SecretDialog } from './secret-dialog.tsx';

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
  const t = useTranslations('admin.link');
  const format = useFormat();
  const { url, expiresAt } = readFragment(linkDialogFragment, link);
  return (
    <SecretDialog
      title={title}
      description={t('description', { email })}
      label={t('label')}
      value={url}
      hint={t('expires', { time: format.dateTime(expiresAt) })}
      onClose={onClose}
    />
  );
}
