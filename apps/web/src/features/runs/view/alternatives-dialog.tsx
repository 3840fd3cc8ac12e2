import type { PlanProblem } from '@paintloop/model';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState, useTransition } from 'react';
import { FailureNotice, failureFragment } from '../../../graphql/failure.tsx';
import { graphql } from '../../../graphql/graphql.ts';
import { newIdempotencyKey } from '../../../graphql/idempotency-key.ts';
import { Loaded } from '../../../graphql/loaded.tsx';
import { useAction } from '../../../graphql/use-action.ts';
import { useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { FormDialog } from '../../../ui/dialog.tsx';
import { Field } from '../../../ui/field.tsx';
import { NumberInput } from '../../../ui/input.tsx';
import { comparePage } from '../../compare/compare-address.ts';
import { useValueText } from '../../results/use-value-text.ts';
import { alternativePrices } from './alternative-prices.ts';

const problemQuery = graphql(`
  query AlternativesOf($id: ID!) {
    run(id: $id) {
      problem
    }
  }
`);

const alternativeMutation = graphql(
  `
    mutation StartAlternative($parentId: ID!, $price: Float!, $idempotencyKey: String!) {
      rerun(parentId: $parentId, fromBest: true, fixtureChangeCost: $price, idempotencyKey: $idempotencyKey) {
        __typename
        ...Failure
        ... on Run {
          id
        }
      }
    }
  `,
  [failureFragment],
);

/** Solves a plan again at a few prices of a fixture change, and opens the runs side by side. */
export function AlternativesDialog({
  parentId,
  onClose,
}: {
  parentId: string;
  onClose: () => void;
}): ReactElement {
  const t = useTranslations('runs.alternatives');
  const plant = usePlant();
  const router = useRouter();
  const valueText = useValueText();
  const query = useData(problemQuery, { id: parentId });
  const start = useAction(alternativeMutation, { refresh: false });
  const [isOpening, open] = useTransition();
  const [key] = useState(newIdempotencyKey);
  const [edited, setEdited] = useState<(number | null)[]>();
  const plan = query.data?.run?.problem as PlanProblem | undefined;
  const prices = edited ?? (plan ? alternativePrices(plan) : []);

  async function submit(): Promise<void> {
    const ids = [parentId];
    for (const price of new Set(prices.filter((each) => each !== null))) {
      // After a refusal, submitting again finds the runs that were already started.
      const run = await start.run({ parentId, price, idempotencyKey: `${key} ${price}` });
      if (!run) return;
      ids.push(run.id);
    }
    if (ids.length > 1) open(() => router.push(plant.path(comparePage(ids))));
  }

  return (
    <FormDialog
      title={t('title')}
      description={t('description')}
      submitLabel={t('submit')}
      pending={start.pending || isOpening}
      onSubmit={submit}
      onClose={onClose}
    >
      <Loaded query={query}>
        {() =>
          plan && (
            <>
              <div className="grid grid-cols-3 gap-4">
                {prices.map((price, index) => (
                  <Field key={index} label={t('price', { number: index + 1 })}>
                    <NumberInput
                      required={index === 0}
                      min={0}
                      step="any"
                      value={price}
                      onChange={(next) => setEdited(prices.with(index, next))}
                    />
                  </Field>
                ))}
              </div>
              <p className="text-muted">
                {t('now', {
                  fixture: valueText(plan.fixtureChangeCost),
                  colour: valueText(plan.changeover.default),
                })}
              </p>
            </>
          )
        }
      </Loaded>
      <FailureNotice failure={start.failure} />
    </FormDialog>
  );
}
