import { useTranslations } from 'next-intl';
import { type ReactElement, useId, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { FixturesForm } from './fixtures-form.tsx';
import type { List } from './lists.ts';
import { PartsForm } from './parts-form.tsx';
import type { Incident, Report } from './reports.ts';

interface ReportDialogProps {
  /** Those that can be reported now, at least one. */
  kinds: readonly Incident['kind'][];
  lists: readonly List[];
  position: number;
  /** With their names in the reader's language. */
  categories: ReadonlyMap<string, string>;
  out: ReadonlyMap<string, number>;
  onReport: (report: Report) => void;
  onClose: () => void;
}

/** For what one touch cannot say: another skid or category, a count, or a note. */
export function ReportDialog({ onReport, onClose, ...props }: ReportDialogProps): ReactElement {
  const t = useTranslations();
  const formId = useId();
  // The line may move on meanwhile, which must not change what is chosen.
  const [{ kinds, lists, position, categories, out }] = useState(props);
  const [kind, setKind] = useState(kinds[0]);
  function report(made: Report): void {
    onReport(made);
    onClose();
  }

  return (
    <Dialog
      title={t('station.report.title')}
      onClose={onClose}
      footer={
        <div className="grid w-full grid-cols-[1fr_2fr] gap-3 text-lg *:h-14!">
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          <Button type="submit" form={formId} variant="primary">
            {t('station.report.send')}
          </Button>
        </div>
      }
    >
      <div className="mb-4 grid grid-cols-2 gap-2 text-base *:h-12!">
        {kinds.map((each) => (
          <Button
            key={each}
            aria-pressed={each === kind}
            className="aria-pressed:border-accent aria-pressed:bg-accent-soft aria-pressed:font-semibold"
            onClick={() => setKind(each)}
          >
            {t(`station.report.${each}`)}
          </Button>
        ))}
      </div>
      {kind === 'SCRAPPED' || kind === 'MISSING' ? (
        <PartsForm {...{ formId, kind, lists, position }} onReport={report} />
      ) : (
        <FixturesForm
          key={kind}
          {...{ formId, kind }}
          categories={[...(kind === 'FIXTURES_OUT' ? categories : out).keys()].map((name) => ({
            name,
            localName: categories.get(name) ?? name,
            most: (kind === 'FIXTURES_BACK' && out.get(name)) || Infinity,
          }))}
          onReport={report}
        />
      )}
    </Dialog>
  );
}
