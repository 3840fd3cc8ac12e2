import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type Failure, FailureNotice } from '../../graphql/failure.tsx';
import { useFormat } from '../../i18n/use-format.ts';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { Form } from '../../ui/form.tsx';

interface SaveBarProps {
  saving: { pending: boolean; failure: Failure | undefined };
  /** The save that came between, if there was one. */
  conflict: { author: string | undefined; at: string; onCompare: () => void } | false;
  onSave: () => void;
  onDiscard: () => void;
  /** Fields that go with the save. */
  children?: ReactNode;
}

/** Stays at the foot of the window for as long as there is something to save. */
export function SaveBar({ saving, conflict, onSave, onDiscard, children }: SaveBarProps): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  return (
    <Form
      aria-label={t('common.unsaved')}
      onSubmit={onSave}
      className="sticky bottom-3 z-20 mx-auto w-fit max-w-2xl animate-appear gap-2 rounded-xl border border-border-strong bg-surface p-2 shadow-overlay print:hidden"
    >
      {saving.failure?.type !== 'VersionConflictError' && <FailureNotice failure={saving.failure} />}
      {conflict && !saving.pending ? (
        <Callout
          tone="warning"
          title={t('editing.conflict.title', {
            author: conflict.author ?? t('editing.someone'),
            time: format.dateTime(conflict.at),
          })}
          actions={
            <Button variant="primary" onClick={conflict.onCompare}>
              {t('editing.conflict.compare')}
            </Button>
          }
        >
          {t('editing.conflict.kept')}
        </Callout>
      ) : (
        <div className="flex flex-wrap items-center justify-end gap-2">
          <span className="mr-auto px-2 font-medium">{t('common.unsaved')}</span>
          {children}
          <Button variant="ghost" onClick={onDiscard}>
            {t('common.discard')}
          </Button>
          <Button type="submit" variant="primary" pending={saving.pending}>
            {t('common.save')}
          </Button>
        </div>
      )}
    </Form>
  );
}
