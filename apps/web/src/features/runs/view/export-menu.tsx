import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useDownload } from '../../../graphql/use-download.ts';
import { Button } from '../../../ui/button.tsx';
import { Menu, MenuItem } from '../../../ui/menu.tsx';

const FILES = {
  workbook: 'result.xlsx',
  csv: 'result.csv',
  semicolons: 'result.csv?delimiter=semicolon',
  result: 'result.json',
  problem: 'problem.json',
  programme: 'programme.lp',
  report: 'result.json',
  byGeneration: 'fitness-by-generation.svg',
  byRun: 'fitness-by-run.svg',
};

type Export = keyof typeof FILES;

export function ExportMenu({
  runId,
  offers,
}: {
  runId: string;
  offers: Partial<Record<Export, boolean>>;
}): ReactElement {
  const t = useTranslations('runs.export');
  const download = useDownload();
  return (
    <Menu trigger={<Button icon={Download}>{t('label')}</Button>}>
      {(Object.keys(offers) as Export[])
        .filter((name) => offers[name])
        .map((name) => (
          <MenuItem key={name} onSelect={() => download(`/downloads/${runId}/${FILES[name]}`)}>
            {t(name)}
          </MenuItem>
        ))}
    </Menu>
  );
}
