import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';

interface ConflictDialogProps {
  description: string;
  onDiscard: () => void;
  onCopy: () => void;
  onOverwrite: () => void;
  onClose: () => void;
  /** How the two differ. */
  children: ReactNode;
}

export function ConflictDialog(props: ConflictDialogProps): ReactElement {
  const { description, onDiscard, onCopy, onOverwrite, onClose, children } = props;
  const t = useTranslations('editing.conflict');
  const choose = (choice: () => void) => () => {
    onClose();
    choice();
  };
  return (
    <Dialog
      title={t('decide')}
      description={description}
      size="lg"
      onClose={onClose}
      footer={
        <>
          <Button onClick={choose(onDiscard)}>{t('theirs')}</Button>
          <Button onClick={choose(onOverwrite)}>{t('mine')}</Button>
          <Button variant="primary" onClick={choose(onCopy)}>
            {t('copy')}
          </Button>
        </>
      }
    >
      {children}
    </Dialog>
  );
}
