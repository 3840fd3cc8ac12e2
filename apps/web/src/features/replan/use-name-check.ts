import { nameKey, type RuleSubject } from '@paintloop/model';
import { useState } from 'react';
import { client } from '../../graphql/client.ts';
import { type Failure, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useErrorText } from '../../graphql/use-error-text.ts';
import { usePlant } from '../../shell/plant.tsx';

const namesQuery = graphql(
  `
    query CheckNames($plantId: ID!, $input: OrderInput!) {
      preview: previewOrder(plantId: $plantId, input: $input) {
        __typename
        ...Failure
        ... on ProblemPreview {
          warnings {
            code
            message
            subject
            name
            suggestion
          }
        }
      }
    }
  `,
  [failureFragment],
);

const ABOUT_SPELLING = ['unknownName', 'nearRuleName', 'nearOrderName'];

type Names = Record<RuleSubject, string>;

interface Doubt {
  subject: RuleSubject;
  name: string;
  message: string;
  suggestion: string | null;
}

interface NameCheck {
  /** Resolves to whether the row's names are beyond doubt. */
  check: (row: Names, others: readonly Names[], ruleSetId: string | undefined) => Promise<boolean>;
  doubts: Doubt[];
  pending: boolean;
  failure?: Failure;
}

/** Holds a new row's names to the catalogue, the rules and the rest of its order, as the order editor does. */
export function useNameCheck(): NameCheck {
  const plantId = usePlant().id;
  const errorText = useErrorText();
  const [state, setState] = useState<Omit<NameCheck, 'check'>>({ doubts: [], pending: false });

  async function check(...[row, others, ruleSetId]: Parameters<NameCheck['check']>): Promise<boolean> {
    setState({ ...state, pending: true });
    // Names alone, so that nothing else about the order can stop the check.
    const items = [...others, row].map(({ category, colour }) => ({ category, colour, quantity: 1 }));
    const { data, error } = await client.query(namesQuery, {
      plantId,
      input: { name: '-', ruleSetId, items },
    });
    const preview = data?.preview;
    if (preview?.__typename !== 'ProblemPreview') {
      const faults = preview && 'faults' in preview ? preview.faults : [];
      const failure = { type: 'RequestError', message: preview?.message ?? errorText(error), faults };
      setState({ doubts: [], pending: false, failure });
      return false;
    }
    const doubts = preview.warnings.flatMap(({ code, name, ...warning }) => {
      const subject = warning.subject.toLowerCase() as RuleSubject;
      const isOfRow = name !== null && nameKey(name) === nameKey(row[subject]);
      return isOfRow && ABOUT_SPELLING.includes(code) ? { ...warning, subject, name } : [];
    });
    setState({ doubts, pending: false });
    return doubts.length === 0;
  }

  return { ...state, check };
}
