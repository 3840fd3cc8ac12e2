import { useSearchParams } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { graphql } from '../../../graphql/graphql.ts';
import { useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { useViewer } from '../../../shell/viewer.tsx';
import { Checkbox, Input, NamedOptions, SearchInput, Select } from '../../../ui/input.tsx';
import { useSearchParam } from '../../../ui/use-search-param.ts';

type RunFilter = NonNullable<ReturnType<typeof graphql.scalar<'RunFilter'>>>;

const OUTCOMES = {
  RUNNING: { states: ['QUEUED', 'RUNNING'] },
  OPTIMAL: { statuses: ['OPTIMAL'] },
  FEASIBLE: { statuses: ['FEASIBLE'] },
  INFEASIBLE: { statuses: ['INFEASIBLE'] },
  UNKNOWN: { statuses: ['UNKNOWN'] },
  CANCELLED: { states: ['CANCELLED'] },
  FAILED: { states: ['FAILED'] },
} satisfies Record<string, RunFilter>;
const OUTCOME_NAMES = Object.keys(OUTCOMES) as (keyof typeof OUTCOMES)[];

/** The filter that the address describes. Whatever is not filtered is absent. */
export function useRunFilter(): RunFilter {
  const params = useSearchParams();
  const viewer = useViewer();
  const outcome = OUTCOME_NAMES.find((name) => name === params.get('outcome'));
  const day = (name: string): string | undefined => params.get(name)?.match(/^[1-9]\d{3}-\d\d-\d\d$/)?.[0];
  const filter: RunFilter = {
    ...(outcome && OUTCOMES[outcome]),
    search: params.get('search')?.trim(),
    lineId: params.get('line'),
    orderId: params.get('order'),
    authorId: params.has('mine') ? viewer.id : null,
    released: params.has('released'),
    from: day('from'),
    to: day('to'),
  };
  return Object.fromEntries(Object.entries(filter).filter(([, value]) => value));
}

const choicesQuery = graphql(`
  query RunFilterChoices($plantId: ID!) {
    plant(id: $plantId) {
      lines(includeArchived: true) {
        id
        name
      }
      orders(first: 200, includeArchived: true) {
        nodes {
          id
          name
        }
      }
    }
  }
`);

export function RunFilters(): ReactElement {
  const t = useTranslations('runs');
  const choices = useData(choicesQuery, { plantId: usePlant().id }).data?.plant;
  const [searched, search] = useSearchParam('search', '');
  // The address follows a moment behind, which would move the caret of an input bound to it.
  const [typed, setTyped] = useState(searched);
  return (
    <>
      <SearchInput
        label={t('filter.search')}
        className="w-44"
        value={typed}
        onChange={(text) => {
          setTyped(text);
          search(text);
        }}
      />
      <Choice
        param="outcome"
        label={t('column.outcome')}
        any={t('filter.anyOutcome')}
        options={OUTCOME_NAMES.map((id) => ({ id, name: t(`outcome.${id}`) }))}
      />
      <Choice
        param="order"
        label={t('start.order')}
        any={t('filter.anyOrder')}
        options={choices?.orders.nodes}
      />
      <Choice param="line" label={t('column.line')} any={t('filter.anyLine')} options={choices?.lines} />
      <span className="flex items-center gap-1 text-muted">
        <Day param="from" label={t('filter.from')} />–<Day param="to" label={t('filter.to')} />
      </span>
      <Flag param="mine" label={t('filter.mine')} />
      <Flag param="released" label={t('filter.released')} />
    </>
  );
}

interface FilterProps {
  param: string;
  label: string;
}

function Choice({
  param,
  label,
  any,
  options,
}: FilterProps & { any: string; options?: readonly { id: string; name: string }[] }): ReactElement {
  const [value, set] = useSearchParam(param, '');
  return (
    <Select aria-label={label} className="w-32" value={value} onChange={({ target }) => set(target.value)}>
      <option value="">{any}</option>
      <NamedOptions of={options} />
    </Select>
  );
}

function Day({ param, label }: FilterProps): ReactElement {
  const [value, set] = useSearchParam(param, '');
  return (
    <Input
      type="date"
      aria-label={label}
      title={label}
      className="w-32 px-2"
      defaultValue={value}
      onChange={({ target }) => set(target.value)}
    />
  );
}

function Flag({ param, label }: FilterProps): ReactElement {
  const [value, set] = useSearchParam(param, '');
  return (
    <Checkbox
      label={label}
      className="ml-1"
      defaultChecked={value !== ''}
      onChange={(checked) => set(checked ? 'yes' : '')}
    />
  );
}
