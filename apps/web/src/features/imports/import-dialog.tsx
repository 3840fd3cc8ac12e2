import { FileSpreadsheet, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type Failure, FailureNotice } from '../../graphql/failure.tsx';
import { Loaded } from '../../graphql/loaded.tsx';
import type { Query } from '../../graphql/use-data.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Select } from '../../ui/input.tsx';
import { Columns, Faults, Notices, Questions, type Reading } from './reading.tsx';
import { ReadingOptions } from './reading-options.tsx';
import { SourcePicker, type Template } from './source-picker.tsx';
import type { Sheet, SheetField, SheetInput } from './use-sheet.ts';

interface ImportDialogProps<Preview> {
  title: string;
  description: string;
  sheet: Sheet;
  templates: readonly Template[];
  /** What a column may be read as. */
  fields: readonly SheetField[];
  query: Query<{ preview: Preview }>;
  /** Fields that say what the import is to make. */
  settings?: ReactNode;
  /** More fields for how the file is read, which few files need. */
  options?: ReactNode;
  /** Stands above the buttons. */
  offer?: ReactNode;
  /** The totals, once the sheet can be imported. */
  summary: (preview: Preview) => ReactNode;
  /** What was read, and its new names. */
  children: (preview: Preview) => ReactNode;
  saving?: { pending: boolean; failure: Failure | undefined };
  onImport: (source: SheetInput, preview: Preview) => void;
  onClose: () => void;
}

/** Takes a file or pasted cells, and shows how they are read before anything is stored. */
export function ImportDialog<Preview extends { reading: Reading }>(
  props: ImportDialogProps<Preview>,
): ReactElement {
  const { title, description, sheet, templates, fields, query, settings, summary, children } = props;
  const { options, offer, saving, onImport, onClose } = props;
  const t = useTranslations();
  const { source } = sheet;
  const current = query.data?.preview;
  return (
    <Dialog
      title={title}
      description={source ? undefined : description}
      size="lg"
      onClose={onClose}
      footer={
        <>
          {saving?.failure && (
            <div className="w-full">
              <FailureNotice failure={saving.failure} />
            </div>
          )}
          {offer}
          {source && <p className="mr-auto text-muted text-xs">{t('imports.notYet')}</p>}
          <Button onClick={onClose}>{t('common.cancel')}</Button>
          {source && (
            <Button
              variant="primary"
              disabled={!current?.reading.ok}
              pending={query.fetching || saving?.pending}
              onClick={() => current && onImport(source, current)}
            >
              {t('imports.import')}
            </Button>
          )}
        </>
      }
    >
      <div className="flex flex-col gap-4">
        {source ? (
          <>
            <Chosen sheet={sheet} reading={current?.reading} />
            {settings}
            <Loaded query={query}>
              {({ preview }) => (
                <>
                  <Questions reading={preview.reading} sheet={sheet} />
                  <Faults reading={preview.reading} />
                  {preview.reading.ok && summary(preview)}
                  <Notices reading={preview.reading} />
                  {hasFieldColumns(preview.reading) && (
                    <Columns reading={preview.reading} sheet={sheet} fields={fields} />
                  )}
                  {children(preview)}
                  <ReadingOptions reading={preview.reading} sheet={sheet}>
                    {options}
                  </ReadingOptions>
                </>
              )}
            </Loaded>
          </>
        ) : (
          <SourcePicker sheet={sheet} templates={templates} />
        )}
      </div>
    </Dialog>
  );
}

/** The columns of a matrix are names, and there is nothing to map them to. */
function hasFieldColumns({ columns, notices }: Reading): boolean {
  return columns.length > 0 && !notices.some(({ code }) => code === 'matrixDirection');
}

function Chosen({ sheet, reading }: { sheet: Sheet; reading: Reading | undefined }): ReactElement {
  const t = useTranslations('imports');
  const { file, text, ...answers } = sheet.source ?? {};
  return (
    <div className="flex flex-wrap items-center gap-2 rounded-lg bg-sunken px-3 py-2">
      <FileSpreadsheet className="size-4 text-muted" />
      <span className="min-w-0 flex-1 basis-32 truncate font-medium">{sheet.fileName ?? t('pasted')}</span>
      {reading && reading.sheets.length > 1 && (
        <Select
          aria-label={t('faults.sheet')}
          className="w-40"
          value={answers.sheet ?? reading.sheet ?? ''}
          // The answers were about another sheet's columns and rows.
          onChange={({ target }) => sheet.choose({ file, sheet: target.value }, sheet.fileName)}
        >
          {reading.sheets.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </Select>
      )}
      {Object.keys(answers).length > 0 && (
        <Button
          size="sm"
          variant="ghost"
          icon={Undo2}
          onClick={() => sheet.choose({ file, text }, sheet.fileName)}
        >
          {t('forget')}
        </Button>
      )}
      <Button size="sm" onClick={() => sheet.choose(undefined)}>
        {t('another')}
      </Button>
    </div>
  );
}
