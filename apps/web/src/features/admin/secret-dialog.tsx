import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactElement } from 'react';
import { Button } from '../../ui/button.tsx';
import { CopyField } from '../../ui/copy-field.tsx';
import { Dialog } from '../../ui/dialog.tsx';

interface SecretDialogProps extends ComponentProps<typeof CopyField> {
  title: string;
  description: string;
  onClose: () => void;
}

/** Shows a link or a key the one time that it can be read. */
export function SecretDialog({ title, description, onClose, ...field }: SecretDialogProps): ReactElement {
  const t = useTranslations('common');
  return (
    <Dialog
      title={title}
      description={description}
      onClose={onClose}
      footer={
        <Button variant="primary" onClick={onClose}>
          {t('done')}
        </Button>
      }
    >
      <CopyField {...field} />
    </Dialog>
  );
}
