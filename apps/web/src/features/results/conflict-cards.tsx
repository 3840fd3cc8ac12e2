import { type Conflict, describeRule, type Problem, quantityOf } from '@paintloop/model';
import { ArrowRight } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { ColourName } from '../../shell/swatches.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { RowLink } from '../../ui/link.tsx';
import type { FaultLinks } from './fault-links.ts';

const MOST_LISTED = 5;

interface ConflictCardsProps {
  problem: Problem;
  conflict: Conflict;
  links: FaultLinks;
}

/** The rules that cannot hold together, beside the lines of the order that they bear on. */
export function ConflictCards({ problem, conflict, links }: ConflictCardsProps): ReactElement {
  const t = useTranslations('results');
  const locale = useLocale();
  return (
    <div className="grid gap-4 lg:auto-cols-fr lg:grid-flow-col">
      <Culprits
        title={t('conflict.rules')}
        description={t('conflict.rulesHint')}
        open={t('conflict.openRules')}
        indices={conflict.rules}
        link={links.rules}
      >
        {(index) => {
          const rule = problem.rules[index];
          const sentence = describeRule(rule)[locale];
          return { name: rule.name || sentence, detail: rule.name && sentence };
        }}
      </Culprits>
      <Culprits
        title={t('conflict.items')}
        description={t('conflict.itemsHint')}
        open={t('conflict.openOrder')}
        indices={conflict.items}
        link={links.items}
      >
        {(index) => {
          const item = problem.items[index];
          const quantity = t(problem.kind === 'plan' ? 'partCount' : 'skidCount', {
            count: quantityOf(item),
          });
          return {
            name: item.category,
            detail: (
              <>
                <ColourName name={item.colour} className="w-36" />
                <span className="inline-block w-20 text-right tabular-nums">{quantity}</span>
              </>
            ),
          };
        }}
      </Culprits>
    </div>
  );
}

interface CulpritsProps {
  title: string;
  description: string;
  open: string;
  indices: readonly number[];
  link?: (indices: readonly number[]) => string;
  children: (index: number) => { name: string; detail: ReactNode };
}

function Culprits({ title, description, open, indices, link, children: describe }: CulpritsProps): ReactNode {
  const t = useTranslations('results');
  if (indices.length === 0) return null;
  return (
    <Card
      flush
      title={title}
      description={description}
      actions={
        link && (
          <ButtonLink href={link(indices)} size="sm" icon={ArrowRight}>
            {open}
          </ButtonLink>
        )
      }
    >
      <ul className="divide-y">
        {indices.slice(0, MOST_LISTED).map((index) => {
          const { name, detail } = describe(index);
          return (
            <li key={index} className="wrap-anywhere flex flex-wrap justify-between gap-x-4 px-4 py-2">
              {link ? (
                <RowLink href={link([index])}>{name}</RowLink>
              ) : (
                <span className="font-medium">{name}</span>
              )}
              <span className="text-muted">{detail}</span>
            </li>
          );
        })}
        {indices.length > MOST_LISTED && (
          <li className="px-4 py-2 text-muted">{t('andMore', { count: indices.length - MOST_LISTED })}</li>
        )}
      </ul>
    </Card>
  );
}
