import type { RuleSubject } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useMemo } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useAction } from '../../graphql/use-action.ts';
import { useLargeQuery } from '../../graphql/use-large-query.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { cn } from '../../ui/cn.ts';
import { TONES, type Tone } from '../../ui/tone.ts';
import { useSettled } from '../../ui/use-settled.ts';
import type { Dictionary } from '../editing/names.ts';
import type { Edit } from '../editing/use-edit.ts';
import { type Capacity, fittingLaps } from './capacity.ts';
import type { ShowCell } from './grid/order-grid.tsx';
import type { inputOf, OrderContent, RowFault } from './rows.ts';
import { useFieldName } from './use-field-name.ts';

const warningFragment = graphql(`
  fragment OrderWarning on Warning @_unmask {
    code
    message
    subject
    name
    suggestion
  }
`);

const previewQuery = graphql(
  `
    query PreviewOrder($plantId: ID!, $input: OrderInput!) {
      preview: previewOrder(plantId: $plantId, input: $input) {
        __typename
        ...Failure
        ... on ProblemPreview {
          enteredColourChanges
          warnings {
            ...OrderWarning
          }
        }
      }
    }
  `,
  [failureFragment, warningFragment],
);

const addColour = graphql(
  `
    mutation AddOrderColour($plantId: ID!, $name: String!) {
      createColour(plantId: $plantId, input: { name: $name }) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const addCategory = graphql(
  `
    mutation AddOrderCategory($plantId: ID!, $name: String!) {
      createCategory(plantId: $plantId, input: { name: $name }) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const NOT_ABOUT_RULES = [
  'unknownName',
  'nearOrderName',
  'dueTooSoon',
  'willBeLate',
  'tooFewSkids',
  'tooFewFixtures',
  'longerThanRing',
];

const MOST_LISTED = 20;
const CHECK_DELAY_MS = 400;

interface OrderChecksProps {
  edit: Edit<OrderContent>;
  canEdit: boolean;
  dictionary: Dictionary;
  /** The complete rows alone, so that warnings stay while another row is being typed. */
  input: ReturnType<typeof inputOf>;
  faults: readonly RowFault[];
  capacity: Capacity;
  showCell: ShowCell;
  onMakePlan: () => void;
}

/** What deserves a look before the order is solved, saved or not. */
export function OrderChecks(props: OrderChecksProps): ReactElement {
  const { edit, canEdit, input, faults, capacity, showCell } = props;
  const t = useTranslations('orders');
  const fieldName = useFieldName(input.kind);
  const settled = useSettled(input, CHECK_DELAY_MS);
  const hasItems = settled.items.length > 0;
  const plantId = usePlant().id;
  const variables = useMemo(() => ({ plantId, input: settled }), [plantId, settled]);
  const query = useLargeQuery(previewQuery, hasItems ? variables : undefined);

  function findings({ preview }: ResultOf<typeof previewQuery>): ReactNode {
    if (preview.__typename !== 'ProblemPreview') {
      const messages = new Set(
        ('faults' in preview ? preview.faults : [preview]).map(({ message }) => message),
      );
      const laps =
        input.kind === 'PLAN' && input.laps === null && canEdit && fittingLaps(input.items, capacity);
      return (
        <>
          {listed([...messages], (message) => (
            <Finding key={message} tone="danger" text={message} />
          ))}
          {laps && (
            <Finding tone="info" text={t('checks.fitsIn', { count: laps })}>
              <Button size="sm" onClick={() => edit.update({ laps })}>
                {t('checks.useLaps', { count: laps })}
              </Button>
            </Finding>
          )}
        </>
      );
    }
    const { warnings, enteredColourChanges } = preview;
    return (
      <>
        {listed(warnings, (warning) => (
          <WarningFinding key={warning.message} warning={warning} onAdded={query.reload} {...props} />
        ))}
        {!input.ruleSetId && <Finding tone="info" text={t('checks.noRules')} />}
        {input.ruleSetId && warnings.length + faults.length === 0 && (
          <Finding tone="success" text={t('checks.clear')} />
        )}
        {enteredColourChanges !== null && (
          <Finding tone="neutral" text={t('checks.entered', { count: enteredColourChanges })} />
        )}
      </>
    );
  }

  function listed<Entry>(entries: readonly Entry[], show: (entry: Entry) => ReactElement): ReactElement {
    return (
      <>
        {entries.slice(0, MOST_LISTED).map(show)}
        {entries.length > MOST_LISTED && (
          <p className="px-4 py-2 text-muted">{t('checks.more', { count: entries.length - MOST_LISTED })}</p>
        )}
      </>
    );
  }

  return (
    <Card flush title={t('checks.title')}>
      <div
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
        tabIndex={0}
        aria-busy={settled !== input || query.fetching}
        className="h-full max-h-80 divide-y overflow-y-auto transition-opacity delay-500 focus-visible:-outline-offset-2 not-aria-busy:delay-0 aria-busy:opacity-60"
      >
        {listed(faults, ({ row, field, fault }) => (
          <Finding
            key={`${row} ${field}`}
            tone="danger"
            text={t('checks.cell', { row: row + 1, field: fieldName(field), fault: t(`fault.${fault}`) })}
          >
            <Button size="sm" onClick={() => showCell(row, field)}>
              {t('checks.show', { row: row + 1 })}
            </Button>
          </Finding>
        ))}
        {hasItems ? (
          <Loaded query={query}>{findings}</Loaded>
        ) : (
          <Finding tone="neutral" text={t('checks.empty')} />
        )}
      </div>
    </Card>
  );
}

interface WarningFindingProps extends OrderChecksProps {
  warning: ResultOf<typeof warningFragment>;
  onAdded: () => void;
}

function WarningFinding({ warning, onAdded, ...props }: WarningFindingProps): ReactElement {
  const { edit, canEdit, dictionary, showCell, onMakePlan } = props;
  const t = useTranslations();
  const plant = usePlant();
  const { code, name, suggestion } = warning;
  const subject = warning.subject.toLowerCase() as RuleSubject;
  const adding = {
    colour: useAction(addColour, { toastFailure: true }),
    category: useAction(addCategory, { toastFailure: true }),
  }[subject];
  const { rows, ruleSetId } = edit.content;
  const { spell } = dictionary[subject];
  const isNamed = (row: OrderContent['rows'][number]): boolean =>
    name !== null && spell(row[subject]) === spell(name);
  const first = rows.findIndex(isNamed);
  const isAboutRules = !NOT_ABOUT_RULES.includes(code);
  return (
    <Finding tone="warning" text={warning.message}>
      {canEdit && suggestion && first >= 0 && (
        <Button
          size="sm"
          onClick={() =>
            edit.update({ rows: rows.map((row) => (isNamed(row) ? { ...row, [subject]: suggestion } : row)) })
          }
        >
          {t('imports.use', { name: suggestion })}
        </Button>
      )}
      {canEdit && name && code === 'unknownName' && (
        <Button
          size="sm"
          pending={adding.pending}
          onClick={() => adding.run({ plantId: plant.id, name }).then(onAdded)}
        >
          {t('orders.checks.addToCatalogue')}
        </Button>
      )}
      {canEdit && code === 'longerThanRing' && edit.content.kind === 'SEQUENCE' && (
        <Button size="sm" onClick={onMakePlan}>
          {t('orders.changeKind.to.PLAN')}
        </Button>
      )}
      {first >= 0 && (
        <Button size="sm" onClick={() => showCell(first, subject)}>
          {t('orders.checks.show', { row: first + 1 })}
        </Button>
      )}
      {isAboutRules && ruleSetId && (
        <ButtonLink size="sm" href={plant.path(`rule-sets/${ruleSetId}`)}>
          {t('orders.checks.openRules')}
        </ButtonLink>
      )}
    </Finding>
  );
}

function Finding({ tone, text, children }: { tone: Tone; text: string; children?: ReactNode }): ReactElement {
  const { icon: Icon, text: colour } = TONES[tone];
  return (
    <div className="flex gap-2.5 px-4 py-2.5">
      <Icon className={cn('mt-0.5 size-4 shrink-0', colour)} />
      <div className="wrap-anywhere min-w-0">
        <p>{text}</p>
        <div className="mt-1.5 flex flex-wrap gap-1.5 empty:hidden">{children}</div>
      </div>
    </div>
  );
}
