import { useState } from 'react';
import { graphql, type ResultOf } from '../../../graphql/graphql.ts';
import { type Query, useData } from '../../../graphql/use-data.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { useSearchParam } from '../../../ui/use-search-param.ts';

const orderChoiceFragment = graphql(`
  fragment OrderChoice on Order @_unmask {
    id
    name
    kind
    line {
      id
    }
    ruleSet {
      id
    }
  }
`);

const choicesQuery = graphql(
  `
    query SourceChoices($plantId: ID!, $kind: ProblemKind, $orderId: ID!, $hasOrder: Boolean!) {
      order(id: $orderId) @include(if: $hasOrder) {
        ...OrderChoice
      }
      plant(id: $plantId) {
        orders(first: 200, kind: $kind) {
          nodes {
            ...OrderChoice
          }
        }
        ruleSets {
          id
          name
        }
        lines {
          id
          name
        }
      }
    }
  `,
  [orderChoiceFragment],
);

type Named = { id: string; name: string };
export type RunSourceInput = NonNullable<ReturnType<typeof graphql.scalar<'RunSourceInput'>>>;
/** What holds for this run alone. */
export type Circumstances = Pick<RunSourceInput, 'topology' | 'previous' | 'laps' | 'fixtureChangeCost'>;

export interface Choice {
  options: readonly Named[];
  id: string | null;
  set: (id: string | null) => void;
}

export interface Source {
  query: Query<unknown>;
  from: 'order' | 'file';
  setFrom: (from: Source['from']) => void;
  order: Choice;
  ruleSet: Choice;
  line: Choice;
  isPlan: boolean;
  circumstances: Circumstances;
  setCircumstances: (circumstances: Circumstances) => void;
  setProblem: (problem: unknown) => void;
  /** What to send; absent until an order or a file has been chosen. */
  chosen?: { source: RunSourceInput } | { plantId: string; problem: unknown; lineId: string | null };
}

const NONE = 'none';

/** What a run or a study is to solve. The order, rule set and line are kept in the address. */
export function useSource(kind?: 'SEQUENCE'): Source {
  const plantId = usePlant().id;
  const [from, setFrom] = useSearchParam<Source['from']>('from', 'order', ['order', 'file']);
  const [orderId, setOrderId] = useSearchParam('order', '');
  const ruleSetParam = useSearchParam('ruleSet', '');
  const lineParam = useSearchParam('line', '');
  const [circumstances, setCircumstances] = useState<Circumstances>({});
  const [problem, setProblem] = useState<unknown>();
  // An order that a link names may be older than those that are listed.
  const [linkedId] = useState(orderId);
  const query = useData(choicesQuery, { plantId, kind, orderId: linkedId, hasOrder: linkedId !== '' });

  const { orders, ruleSets = [], lines = [] } = query.data?.plant ?? {};
  const listed: ResultOf<typeof orderChoiceFragment>[] = orders?.nodes ?? [];
  const linked = query.data?.order;
  const options = linked && !listed.some(({ id }) => id === linked.id) ? [linked, ...listed] : listed;
  const order = orderId ? options.find(({ id }) => id === orderId) : options.at(0);
  const ruleSet = choiceOf(ruleSets, ruleSetParam, order?.ruleSet?.id);
  const line = choiceOf(lines, lineParam, from === 'order' ? order?.line?.id : undefined);

  function chooseOrder(id: string | null): void {
    setOrderId(id ?? '');
    for (const [, set] of [ruleSetParam, lineParam]) set('');
    setCircumstances({});
  }

  const previous =
    circumstances.previous?.category || circumstances.previous?.colour ? circumstances.previous : null;
  const fromOrder = order && {
    source: { orderId: order.id, ruleSetId: ruleSet.id, lineId: line.id, ...circumstances, previous },
  };
  const fromFile = problem === undefined ? undefined : { plantId, problem, lineId: line.id };
  return {
    query,
    from,
    setFrom: (next) => {
      setFrom(next);
      setProblem(undefined);
    },
    order: { options, id: order?.id ?? null, set: chooseOrder },
    ruleSet,
    line,
    isPlan: order?.kind === 'PLAN',
    circumstances,
    setCircumstances,
    setProblem,
    chosen: from === 'order' ? fromOrder : fromFile,
  };
}

/** The reader's choice, else the order's own, else the only one there is. */
function choiceOf(
  options: readonly Named[],
  [param, setParam]: [string, (id: string) => void],
  usual: string | undefined,
): Choice {
  const known = (wanted: string | undefined): string | undefined =>
    options.find(({ id }) => id === wanted)?.id;
  const id = known(param) ?? known(usual) ?? (options.length === 1 ? options[0].id : null);
  return { options, id: param === NONE ? null : id, set: (next) => setParam(next ?? NONE) };
}
