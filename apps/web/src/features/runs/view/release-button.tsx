import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ComponentProps, type ReactElement, useState } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../../graphql/graphql.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Button } from '../../../ui/button.tsx';
import type { Timing } from '../../replan/from-line-address.ts';
import { releaseStateOf } from '../release-badge.tsx';
import { ReleaseDialog, releaseDialogFragment } from './release-dialog.tsx';

export const releaseButtonFragment = graphql(
  `
    fragment ReleaseButton on Run {
      releasable
      releases {
        state
      }
      ...ReleaseDialog
    }
  `,
  [releaseDialogFragment],
);

type ReleaseButtonProps = Pick<ComponentProps<typeof Button>, 'variant' | 'size'> & {
  run: FragmentOf<typeof releaseButtonFragment>;
};

/** Absent when the reader may not release, or the run cannot be released or is its line's current list. */
export function ReleaseButton({ run: masked, ...look }: ReleaseButtonProps): ReactElement {
  const t = useTranslations('runs.action');
  const { canEdit } = usePlant();
  const [opened, setOpened] = useState<{ when?: Timing }>();
  const run = readFragment(releaseButtonFragment, masked);
  const state = releaseStateOf(run.releases);
  const isQueued = state === 'QUEUED';
  return (
    <>
      {canEdit && run.releasable && state !== 'CURRENT' && (
        <Button
          {...look}
          variant={isQueued ? 'secondary' : look.variant}
          icon={Send}
          onClick={() => setOpened({ when: isQueued ? 'NOW' : undefined })}
        >
          {t(isQueued ? 'startNow' : 'release')}
        </Button>
      )}
      {opened && <ReleaseDialog run={run} {...opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
