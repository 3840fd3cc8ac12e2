import type { Block, Problem, Result, Settings } from '@paintloop/model';
import type { ReactElement, ReactNode } from 'react';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { type Query, useData } from '../../graphql/use-data.ts';
import { NotFoundState } from '../../ui/not-found-state.tsx';

/** The large parts of a run. They never change once it has ended, so no live query should ask for them. */
export const runContentFragment = graphql(`
  fragment RunContent on Run @_unmask {
    id
    number
    name
    kind
    state
    firstNumber
    problem
    settings
    solverVersion
    result
  }
`);

const contentQuery = graphql(
  `
    query RunContentById($id: ID!) {
      run(id: $id) {
        ...RunContent
      }
    }
  `,
  [runContentFragment],
);

type StoredContent = ResultOf<typeof runContentFragment>;

export interface RunContent extends Omit<StoredContent, 'problem' | 'settings' | 'result'> {
  problem: Problem;
  settings: Partial<Settings>;
  result: Result | undefined;
}

/** The server stores only parsed problems and checked results. A study's settings and report have other shapes. */
export function contentOf({ problem, settings, result, ...run }: StoredContent): RunContent {
  const isStudy = run.kind === 'STUDY';
  return {
    ...run,
    problem: problem as Problem,
    settings: isStudy ? {} : (settings as Partial<Settings>),
    result: isStudy ? undefined : ((result as Result | null) ?? undefined),
  };
}

/** The sequence that was found or, failing that, the closest attempt. */
export function drawnSequence(result: Result | undefined): Block[] | undefined {
  return result?.sequence ?? result?.closest?.sequence;
}

export function useRunContent(id: string): Query<ResultOf<typeof contentQuery>> {
  return useData(contentQuery, { id });
}

export function LoadedRun({
  id,
  children,
}: {
  id: string;
  children: (run: RunContent) => ReactNode;
}): ReactElement {
  return (
    <Loaded query={useRunContent(id)}>
      {({ run }) => (run ? children(contentOf(run)) : <NotFoundState />)}
    </Loaded>
  );
}
