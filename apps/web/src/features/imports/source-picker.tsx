import { LIMITS } from '@paintloop/model';
import { Download, FileUp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { useData } from '../../graphql/use-data.ts';
import { useDownload } from '../../graphql/use-download.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { cn } from '../../ui/cn.ts';
import { Field } from '../../ui/field.tsx';
import { Textarea } from '../../ui/input.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import type { Sheet } from './use-sheet.ts';

export type Template = ReturnType<typeof graphql.scalar<'SheetTemplate'>>;

const templateQuery = graphql(`
  query Template($plantId: ID!, $template: SheetTemplate!) {
    plant(id: $plantId) {
      workbook: templatePath(template: $template, format: XLSX)
      csv: templatePath(template: $template, format: CSV)
    }
  }
`);

const MEGABYTE = 1024 * 1024;

export function SourcePicker({
  sheet,
  templates,
}: {
  sheet: Sheet;
  templates: readonly Template[];
}): ReactElement {
  const t = useTranslations('imports');
  const [refusal, setRefusal] = useState<string>();
  const [isOver, setOver] = useState(false);
  const [typed, setTyped] = useState('');
  const limit = LIMITS.fileBytes / MEGABYTE;

  function take(file: File | undefined): void {
    setOver(false);
    if (!file) return;
    const { name, size } = file;
    if (size === 0 || size > LIMITS.fileBytes) {
      setRefusal(size === 0 ? t('emptyFile', { name }) : t('tooLarge', { name, limit }));
      return;
    }
    const reader = new FileReader();
    reader.onload = () => sheet.choose({ file: String(reader.result).split('base64,')[1] }, name);
    reader.onerror = () => setRefusal(t('unreadable', { name }));
    reader.readAsDataURL(file);
  }

  return (
    <>
      <div
        className={cn(
          'relative flex flex-col items-center gap-1 rounded-lg border border-border-strong border-dashed px-4 py-8 text-center outline-accent hover:bg-page has-focus-visible:outline-2',
          isOver && 'border-accent bg-accent-soft',
        )}
      >
        <FileUp className="mb-1 size-6 text-muted" />
        <p className="font-medium">{t('drop')}</p>
        <p className="text-muted text-xs">{t('formats', { limit })}</p>
        {/* It covers the zone, so the browser itself takes a dropped file. */}
        <input
          type="file"
          aria-label={t('file')}
          accept=".xlsx,.xlsm,.xls,.csv,.tsv,.txt"
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onDragEnter={() => setOver(true)}
          onDragLeave={() => setOver(false)}
          onChange={({ target }) => take(target.files?.[0])}
        />
      </div>
      {refusal && <Callout tone="danger">{refusal}</Callout>}
      <Field label={t('paste')}>
        <Textarea
          placeholder={t('pasteHint')}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text/plain');
            if (typed || !text.trim()) return;
            event.preventDefault();
            sheet.choose({ text });
          }}
        />
        {typed.trim() && (
          <Button className="self-end" onClick={() => sheet.choose({ text: typed })}>
            {t('read')}
          </Button>
        )}
      </Field>
      <div className="flex flex-wrap items-center gap-2">
        <span className="text-muted">{t('templates')}</span>
        {templates.map((template) => (
          <TemplateMenu key={template} template={template} />
        ))}
      </div>
    </>
  );
}

function TemplateMenu({ template }: { template: Template }): ReactElement {
  const t = useTranslations('imports');
  const download = useDownload();
  const paths = useData(templateQuery, { plantId: usePlant().id, template }).data?.plant;
  return (
    <Menu
      align="start"
      trigger={
        <Button size="sm" icon={Download} disabled={!paths}>
          {t(`template.${template}`)}
        </Button>
      }
    >
      <MenuItem onSelect={() => paths && download(paths.workbook)}>{t('format.workbook')}</MenuItem>
      <MenuItem onSelect={() => paths && download(paths.csv)}>{t('format.csv')}</MenuItem>
    </Menu>
  );
}
