'use client';

import { redirect, useParams } from 'next/navigation';
import type { ReactElement } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { runPage } from '../runs/run-name.ts';
import { fromLinePage, type Timing } from './from-line-address.ts';

const lineQuery = graphql(`
  query LineOfRun($id: ID!) {
    run(id: $id) {
      line {
        id
      }
    }
  }
`);

/** Keeps the addresses that named a run working. A run with no line has to be released first, on its own page. */
export function ToLineOfRun({
  runId,
  ...link
}: {
  runId: string;
  when: Timing;
  order?: string | null;
}): ReactElement {
  const { path } = usePlant();
  return (
    <Loaded query={useData(lineQuery, { id: runId })}>
      {({ run }) =>
        run ? (
          redirect(path(run.line ? fromLinePage(run.line.id, link) : runPage({ id: runId })))
        ) : (
          <NotFoundState />
        )
      }
    </Loaded>
  );
}

export function ReplanRedirect(): ReactElement {
  return <ToLineOfRun runId={useParams<{ runId: string }>().runId} when="NOW" />;
}
