import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useDownload } from '../../graphql/use-download.ts';
import { Button } from '../../ui/button.tsx';
import { Menu, MenuItem, MenuLabel } from '../../ui/menu.tsx';

interface SheetExportMenuProps {
  paths: { workbook: string; csv: string };
  /** Says that the file will lack what has not been saved. */
  isDirty?: boolean;
}

/** An order or a rule set as a spreadsheet that imports again unchanged. */
export function SheetExportMenu({ paths: { workbook, csv }, isDirty }: SheetExportMenuProps): ReactElement {
  const t = useTranslations('imports');
  const download = useDownload();
  return (
    <Menu trigger={<Button icon={Download}>{t('export')}</Button>}>
      {isDirty && <MenuLabel>{t('exportsSaved')}</MenuLabel>}
      <MenuItem onSelect={() => download(workbook)}>{t('format.workbook')}</MenuItem>
      <MenuItem onSelect={() => download(csv)}>{t('format.csv')}</MenuItem>
      <MenuItem onSelect={() => download(`${csv}?delimiter=semicolon`)}>{t('format.semicolons')}</MenuItem>
    </Menu>
  );
}
