import { RefreshCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { ButtonLink } from '../../../ui/button.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { MessageList } from '../warnings.tsx';

export const releaseCheckFragment = graphql(`
  fragment ReleaseCheck on ReleaseCheck @_unmask {
    when
    refusals {
      code
      message
    }
    warnings {
      code
      message
    }
  }
`);

export type ReleaseCheck = ResultOf<typeof releaseCheckFragment>;

/** Whether confirming `seen` covers `fresh`. Figures in a warning move with every skid, so its kind is what counts. */
export function isCoveredBy(fresh: ReleaseCheck, seen: ReleaseCheck): boolean {
  const count = ({ warnings }: ReleaseCheck, code: string): number =>
    warnings.filter((each) => each.code === code).length;
  return (
    fresh.refusals.length === 0 &&
    fresh.when === seen.when &&
    fresh.warnings.every(({ code }) => count(fresh, code) <= count(seen, code))
  );
}

/** The warnings that a new plan would not have. */
const MENDED_FROM_LINE = ['badJoin', 'moreThanOpen', 'orderChanged', 'cutsListShort'];

export function ReleaseFindings({
  check,
  planHref,
}: {
  check: ReleaseCheck;
  planHref: string;
}): ReactElement {
  const t = useTranslations();
  const { refusals, warnings } = check;
  const offer = (
    <ButtonLink
      href={planHref}
      icon={RefreshCw}
      variant={refusals.length > 0 ? 'primary' : 'secondary'}
      className="mt-2"
    >
      {t('replan.title')}
    </ButtonLink>
  );
  if (refusals.length > 0) {
    return (
      <Callout tone="danger" title={t('runs.release.refused')}>
        <MessageList of={refusals} />
        {offer}
      </Callout>
    );
  }
  if (warnings.length === 0) return <Callout tone="success">{t('runs.release.fits')}</Callout>;
  return (
    <Callout tone="warning" title={t('runs.preview.warnings', { count: warnings.length })}>
      <MessageList of={warnings} />
      {warnings.some(({ code }) => MENDED_FROM_LINE.includes(code)) && offer}
    </Callout>
  );
}
