import { PRICES } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { Card } from '../../ui/card.tsx';
import { Field } from '../../ui/field.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import type { Edit } from '../editing/use-edit.ts';
import { PROPOSED_FIXTURE_SHARE, type RuleSetContent } from './content.ts';
import { CostInput } from './cost-input.tsx';

export function Costs({ edit, canEdit }: { edit: Edit<RuleSetContent>; canEdit: boolean }): ReactElement {
  const t = useTranslations('ruleSets.costs');
  const labels = useLabels();
  const format = useFormat();
  const { content } = edit;
  const { changeover } = content;
  if (!canEdit) {
    return (
      <Card title={t('title')}>
        <Stats>
          <Stat label={t('default')} value={format.number(changeover.default)} />
          {PRICES.map((price) => (
            <Stat key={price} label={labels[price]} value={format.number(content[price])} />
          ))}
        </Stats>
      </Card>
    );
  }
  const proposed = Number((changeover.default * PROPOSED_FIXTURE_SHARE).toPrecision(2));
  return (
    <Card title={t('title')}>
      <div className="grid grid-cols-2 gap-4">
        <Field label={t('default')} hint={t('defaultHint')}>
          <CostInput
            value={changeover.default}
            onChange={(cost) =>
              cost !== null && edit.update({ changeover: { ...changeover, default: cost } })
            }
          />
        </Field>
        {PRICES.map((price) => (
          <Field key={price} label={labels[price]} hint={t(`hints.${price}`)}>
            <CostInput
              value={content[price]}
              onChange={(cost) => cost !== null && edit.update({ [price]: cost })}
            />
          </Field>
        ))}
      </div>
      {content.fixtureChangeCost === 0 && proposed > 0 && (
        <div className="mt-4">
          <Callout
            actions={
              <Button size="sm" onClick={() => edit.update({ fixtureChangeCost: proposed })}>
                {t('useProposed', { cost: proposed })}
              </Button>
            }
          >
            {t('fixturesFree')}
          </Callout>
        </div>
      )}
    </Card>
  );
}
