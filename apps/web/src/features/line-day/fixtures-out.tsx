import { LIMITS } from '@paintloop/model';
import { Wrench } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { newIdempotencyKey } from '../../graphql/idempotency-key.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput, SuggestingInput } from '../../ui/input.tsx';

export const fixturesOutFragment = graphql(`
  fragment FixturesOut on Line {
    id
    fixturesOut {
      category
      fixtures
    }
  }
`);

const categoriesQuery = graphql(`
  query FixtureCategories($plantId: ID!) {
    plant(id: $plantId) {
      categories {
        name
      }
    }
  }
`);

const reportMutation = graphql(
  `
    mutation ReportLineFixtures($lineId: ID!, $category: String!, $out: Int, $back: Int, $note: String, $key: String!) {
      reportFixtures(lineId: $lineId, category: $category, out: $out, back: $back, note: $note, idempotencyKey: $key) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

interface Out {
  category: string;
  fixtures: number;
}

export function FixturesOut({ line }: { line: FragmentOf<typeof fixturesOutFragment> }): ReactElement {
  const t = useTranslations('lineDay.fixtures');
  const { canEdit } = usePlant();
  const { id, fixturesOut } = readFragment(fixturesOutFragment, line);
  const [dialog, setDialog] = useState<{ returning?: Out }>();
  return (
    <Card
      flush={fixturesOut.length > 0}
      title={t('title')}
      actions={
        canEdit && (
          <Button size="sm" icon={Wrench} onClick={() => setDialog({})}>
            {t('out.title')}
          </Button>
        )
      }
    >
      {fixturesOut.length === 0 ? (
        <p className="text-muted">{t('none')}</p>
      ) : (
        <ul className="divide-y">
          {fixturesOut.map((out) => (
            <li key={out.category} className="flex items-center gap-3 px-4 py-2">
              <span className="wrap-anywhere min-w-0 flex-1">{out.category}</span>
              <span className="tabular-nums">{t('count', { fixtures: out.fixtures })}</span>
              {canEdit && (
                <Button size="sm" onClick={() => setDialog({ returning: out })}>
                  {t('back.title')}
                </Button>
              )}
            </li>
          ))}
        </ul>
      )}
      {dialog && <FixturesDialog lineId={id} {...dialog} onClose={() => setDialog(undefined)} />}
    </Card>
  );
}

interface FixturesDialogProps {
  lineId: string;
  /** Without it, fixtures go out of use. */
  returning?: Out;
  onClose: () => void;
}

function FixturesDialog({ lineId, returning, onClose }: FixturesDialogProps): ReactElement {
  const t = useTranslations('lineDay.fixtures');
  const words = useTranslations();
  const labels = useLabels();

  const categories = useData(categoriesQuery, { plantId: usePlant().id }).data?.plant?.categories ?? [];
  const report = useAction(reportMutation);
  const [key] = useState(newIdempotencyKey);
  const [category, setCategory] = useState(returning?.category ?? '');
  const [fixtures, setFixtures] = useState(returning?.fixtures ?? null);
  const [note, setNote] = useState('');
  const way = returning ? 'back' : 'out';

  async function submit(): Promise<void> {
    if (await report.run({ lineId, category, [way]: fixtures, note, key })) onClose();
  }

  return (
    <FormDialog
      title={t(`${way}.title`)}
      description={t(`${way}.description`)}
      submitLabel={t('submit')}
      pending={report.pending}
      onSubmit={submit}
      onClose={onClose}
    >
      <div className="grid grid-cols-[2fr_1fr] gap-4">
        <Field label={labels.category}>
          <SuggestingInput
            required
            disabled={Boolean(returning)}
            maxLength={LIMITS.nameLength}
            suggestions={categories.map(({ name }) => name)}
            value={category}
            onChange={({ target }) => setCategory(target.value)}
          />
        </Field>
        <Field label={t('howMany')}>
          <NumberInput
            required
            min={1}
            max={returning?.fixtures ?? LIMITS.parts}
            value={fixtures}
            onChange={setFixtures}
          />
        </Field>
      </div>
      <Field label={words('runs.release.note')}>
        <Input maxLength={LIMITS.nameLength} value={note} onChange={({ target }) => setNote(target.value)} />
      </Field>
      <FailureNotice failure={report.failure} />
    </FormDialog>
  );
}
