import { describeRule, type Rule } from '@paintloop/model';
import { ArrowRight } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { Badge } from '../../../ui/badge.tsx';
import { cn } from '../../../ui/cn.ts';
import { SubjectName } from '../../editing/subject-name.tsx';
import type { Step } from './steps.ts';
import type { Decision } from './use-steps.ts';

interface StepPanelProps {
  step: Step;
  decision: Decision;
  rules: readonly Rule[];
  defaultCost: number;
  /** Controls that change the step. */
  children: ReactNode;
}

/** Says what holds for one cell, and which rules decide it. Its height is fixed, as it follows the pointer. */
export function StepPanel({
  step: { on, from, to },
  decision,
  rules,
  defaultCost,
  children,
}: StepPanelProps): ReactElement {
  const t = useTranslations('ruleSets.matrix');
  const locale = useLocale();
  const { forbiddenBy, limits, cost } = decision;
  const isForbidden = forbiddenBy.length > 0;
  const deciding = isForbidden ? forbiddenBy : limits.map(({ index }) => index);
  const costText = cost === undefined ? t('defaultCost', { cost: defaultCost }) : t('ownCost', { cost });
  return (
    <div className="flex h-24 flex-col border-b px-4 pt-2 pointer-coarse:h-26">
      <div className="flex h-control shrink-0 items-center gap-2">
        <span className="flex min-w-0 items-center gap-1.5 font-medium">
          <SubjectName subject={on} name={from} />
          <ArrowRight className="size-3.5 shrink-0 text-muted" />
          <SubjectName subject={on} name={to} />
        </span>
        <Badge tone={isForbidden ? 'danger' : 'success'} className="mr-auto">
          {t(isForbidden ? 'forbidden' : 'allowed')}
        </Badge>
        {children}
      </div>
      <div
        role="status"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
        tabIndex={0}
        className="wrap-anywhere min-h-0 overflow-y-auto py-0.5 text-muted text-xs"
      >
        {deciding.map((index) => (
          <p key={index} className={cn(deciding.length > 1 && 'truncate')}>
            {t('byRule', { number: index + 1, sentence: describeRule(rules[index])[locale] })}
          </p>
        ))}
        {deciding.length === 0 && (
          <p>
            {t('noRule')} {on === 'colour' && (from === to ? t('free') : costText)}
          </p>
        )}
      </div>
    </div>
  );
}
