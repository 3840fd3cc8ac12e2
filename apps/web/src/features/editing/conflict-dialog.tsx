import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import type { Sides } from './merge.ts';
import type { Edit } from './use-edit.ts';

interface ConflictDialogProps<Content> {
  description: string;
  edit: Edit<Content>;
  /** Gives undefined when the two edits cannot simply be joined. */
  merge: (sides: Sides<Content>) => Content | undefined;
  onCopy: () => void;
  onOverwrite: () => void;
  onClose: () => void;
  /** How the two differ. */
  children: ReactNode;
}

export function ConflictDialog<Content>(props: ConflictDialogProps<Content>): ReactElement {
  const { description, edit, merge, onCopy, onOverwrite, onClose, children } = props;
  const t = useTranslations('editing.conflict');
  const merged = merge(edit.sides);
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
          <Button onClick={choose(edit.discard)}>{t('theirs')}</Button>
          <Button onClick={choose(onOverwrite)}>{t('mine')}</Button>
          <Button variant={merged ? 'secondary' : 'primary'} onClick={choose(onCopy)}>
            {t('copy')}
          </Button>
          {merged && (
            <Button variant="primary" onClick={choose(() => edit.rebase(merged))}>
              {t('combine')}
            </Button>
          )}
        </>
      }
    >
      {children}
      <Callout className="mt-3" tone={merged ? 'info' : 'warning'}>
        {t(merged ? 'separate' : 'overlapping')}
      </Callout>
    </Dialog>
  );
}
