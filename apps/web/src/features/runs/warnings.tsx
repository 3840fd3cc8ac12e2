import type { Problem } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Callout } from '../../ui/callout.tsx';

const MOST_LISTED = 8;

export function Warnings({
  warnings,
  problem,
}: {
  warnings: readonly { message: string }[];
  problem: Problem;
}): ReactElement {
  const t = useTranslations('runs.preview');
  return warnings.length > 0 ? (
    <Callout tone="warning" title={t('warnings', { count: warnings.length })}>
      <MessageList of={warnings} />
    </Callout>
  ) : (
    <Callout tone={problem.rules.length > 0 ? 'success' : 'info'}>
      {t(problem.rules.length > 0 ? 'noWarnings' : 'noRules')}
    </Callout>
  );
}

/** The first few, each once. */
export function MessageList({ of }: { of: readonly { message: string }[] }): ReactElement {
  const t = useTranslations('results');
  const distinct = [...new Set(of.map(({ message }) => message))];
  return (
    <ul className="mt-1 flex flex-col gap-1">
      {distinct.slice(0, MOST_LISTED).map((message) => (
        <li key={message}>{message}</li>
      ))}
      {distinct.length > MOST_LISTED && <li>{t('andMore', { count: distinct.length - MOST_LISTED })}</li>}
    </ul>
  );
}
