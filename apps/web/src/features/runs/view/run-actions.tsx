import { Columns2, Ellipsis, Hand, Orbit, RefreshCw, RotateCw, Scale } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../../graphql/graphql.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Button, ButtonLink, IconButton } from '../../../ui/button.tsx';
import { Menu, MenuItem } from '../../../ui/menu.tsx';
import { comparePage } from '../../compare/compare-address.ts';
import { isUnderWay, runPage } from '../run-name.ts';
import { linePageLike, runSourcesFragment } from '../start/start-address.ts';
import { AlternativesDialog } from './alternatives-dialog.tsx';
import { ExportMenu } from './export-menu.tsx';
import { ReleaseButton, releaseButtonFragment } from './release-button.tsx';
import { RerunDialog } from './rerun-dialog.tsx';
import { StopButton } from './stop-button.tsx';

export const runActionsFragment = graphql(
  `
    fragment RunActions on Run {
      id
      number
      state
      status
      problemKind
      cancelRequested
      releasable
      parent {
        id
      }
      ...RunSources
      ...ReleaseButton
    }
  `,
  [runSourcesFragment, releaseButtonFragment],
);

export function RunActions({ run: masked }: { run: FragmentOf<typeof runActionsFragment> }): ReactElement {
  const t = useTranslations('runs.action');
  const words = useTranslations();
  const plant = usePlant();
  const router = useRouter();
  const [dialog, setDialog] = useState<'alternatives' | 'rerun'>();
  const run = readFragment(runActionsFragment, masked);
  if (isUnderWay(run)) return <StopButton run={run} label={t('stop')} />;

  const { canEdit } = plant;
  const { releasable: isValid, line } = run;
  const hasResult = run.status !== null;
  const linePage = linePageLike(run);
  const page = plant.path(runPage(run));
  const go = (to: string) => (): void => router.push(plant.path(to));
  const close = (): void => setDialog(undefined);
  return (
    <>
      {canEdit && hasResult && (
        <ButtonLink href={`${page}/adjust`} icon={Hand}>
          {t('adjust')}
        </ButtonLink>
      )}
      {canEdit && linePage && (
        <ButtonLink href={plant.path(linePage)} icon={RefreshCw}>
          {words('replan.title')}
        </ButtonLink>
      )}
      {canEdit && isValid && run.problemKind === 'PLAN' && (
        <Button icon={Scale} onClick={() => setDialog('alternatives')}>
          {t('alternatives')}
        </Button>
      )}
      <ExportMenu
        runId={run.id}
        offers={{
          workbook: isValid,
          csv: isValid,
          semicolons: isValid,
          result: hasResult,
          problem: true,
          programme: run.problemKind === 'SEQUENCE',
        }}
      />
      <Menu trigger={<IconButton variant="secondary" icon={Ellipsis} label={words('editing.more')} />}>
        <MenuItem icon={Columns2} onSelect={go(comparePage(run.parent ? [run.parent.id, run.id] : [run.id]))}>
          {t('compare')}
        </MenuItem>
        {canEdit && (
          <MenuItem icon={RotateCw} onSelect={() => setDialog('rerun')}>
            {t('rerun')}
          </MenuItem>
        )}
      </Menu>
      {run.releases.length > 0 && line && (
        <ButtonLink href={plant.path(`lines/${line.id}`)} icon={Orbit}>
          {words('lineDay.open')}
        </ButtonLink>
      )}
      <ReleaseButton run={run} variant="primary" />
      {dialog === 'alternatives' && <AlternativesDialog parentId={run.id} onClose={close} />}
      {dialog === 'rerun' && <RerunDialog parentId={run.id} hasSequence={isValid} onClose={close} />}
    </>
  );
}
