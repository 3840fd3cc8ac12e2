import { ArrowDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Swatch } from '../../ui/swatch.tsx';

const loadExample = graphql(
  `
    mutation LoadExample($plantId: ID!) {
      loadExample(plantId: $plantId, withDay: true) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const PAINTS = ['#f7f9fa', '#b4b9c0', '#2f7fe0', '#9b1b30', '#15161a'];

/** A picture of the idea, and not of the example: each digit is the paint of one skid. */
const SKIDS = [...'302413042130241203'].map((digit, id) => ({ id, paint: Number(digit) }));

export function ExampleCard(): ReactElement {
  const t = useTranslations('home.example');
  const plant = usePlant();
  const load = useAction(loadExample);

  return (
    <Card>
      <div className="flex h-full flex-col gap-4">
        <div
          aria-hidden
          className="flex flex-1 flex-col items-center justify-center gap-2 rounded-md bg-page p-5"
        >
          <SkidRow skids={SKIDS} />
          <ArrowDown className="size-4 text-muted" />
          <SkidRow skids={SKIDS.toSorted((a, b) => a.paint - b.paint)} />
        </div>
        <div>
          <h2 className="font-semibold text-base">{t('title')}</h2>
          <p className="mt-1 text-muted">{t('description')}</p>
        </div>
        <FailureNotice failure={load.failure} />
        <Button
          variant="primary"
          size="lg"
          className="self-start"
          pending={load.pending}
          onClick={() => load.run({ plantId: plant.id })}
        >
          {t('load')}
        </Button>
      </div>
    </Card>
  );
}

function SkidRow({ skids }: { skids: typeof SKIDS }): ReactElement {
  return (
    <div className="flex w-full max-w-md gap-0.5">
      {skids.map(({ id, paint }) => (
        <Swatch key={id} swatch={PAINTS[paint]} className="h-8 flex-1" />
      ))}
    </div>
  );
}
