'use client';

import { useParams } from 'next/navigation';
import type { ReactElement } from 'react';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useData } from '../../graphql/use-data.ts';
import { usePlant } from '../../shell/plant.tsx';
import { NotFoundState } from '../../ui/not-found-state.tsx';
import { RuleSetEditor, ruleSetEditorFragment } from './rule-set-editor.tsx';

const ruleSetQuery = graphql(
  `
    query RuleSet($id: ID!) {
      ruleSet(id: $id) {
        id
        plant {
          id
        }
        ...RuleSetEditor
      }
    }
  `,
  [ruleSetEditorFragment],
);

export function RuleSetPage(): ReactElement {
  const { ruleSetId } = useParams<{ ruleSetId: string }>();
  const plantId = usePlant().id;
  const query = useData(ruleSetQuery, { id: ruleSetId });
  return (
    <Loaded query={query}>
      {({ ruleSet }) =>
        ruleSet?.plant.id === plantId ? (
          <RuleSetEditor key={ruleSet.id} ruleSet={ruleSet} reload={query.reload} />
        ) : (
          <NotFoundState />
        )
      }
    </Loaded>
  );
}
