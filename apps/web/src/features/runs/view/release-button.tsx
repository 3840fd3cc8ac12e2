import { Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ComponentProps, type ReactElement, useState } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../../graphql/graphql.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Button } from '../../../ui/button.tsx';
import { ReleaseDialog, releaseDialogFragment } from './release-dialog.tsx';

export const releaseButtonFragment = graphql(
  `
    fragment ReleaseButton on Run {
      releasable
      releases {
        isCurrent
      }
      ...ReleaseDialog
    }
  `,
  [releaseDialogFragment],
);

type ReleaseButtonProps = Pick<ComponentProps<typeof Button>, 'variant' | 'size'> & {
  run: FragmentOf<typeof releaseButtonFragment>;
};

/** Absent when the reader may not release, or the run cannot be released or is on its line already. */
export function ReleaseButton({ run: masked, ...look }: ReleaseButtonProps): ReactElement {
  const t = useTranslations('runs.action');
  const { canEdit } = usePlant();
  const [isOpen, setOpen] = useState(false);
  const run = readFragment(releaseButtonFragment, masked);
  return (
    <>
      {canEdit && run.releasable && !run.releases.some(({ isCurrent }) => isCurrent) && (
        <Button {...look} icon={Send} onClick={() => setOpen(true)}>
          {t('release')}
        </Button>
      )}
      {isOpen && <ReleaseDialog run={run} onClose={() => setOpen(false)} />}
    </>
  );
}
