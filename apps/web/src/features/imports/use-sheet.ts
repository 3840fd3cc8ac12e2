import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useState } from 'react';
import type { CombinedError } from 'urql';
import { client } from '../../graphql/client.ts';
import type { graphql } from '../../graphql/graphql.ts';
import type { Query } from '../../graphql/use-data.ts';

export type SheetInput = ReturnType<typeof graphql.scalar<'SheetInput'>>;
export type SheetField = ReturnType<typeof graphql.scalar<'SheetField'>>;
export type Answers = Omit<SheetInput, 'file' | 'text'>;

/** A file or pasted cells, with what the reader has been told about them. */
export interface Sheet {
  /** Absent until something is chosen. */
  source: SheetInput | undefined;
  /** Absent for pasted cells. */
  fileName: string | undefined;
  choose: (source: SheetInput | undefined, fileName?: string) => void;
  answer: (answers: Answers) => void;
}

export function useSheet(pasted?: string): Sheet {
  const [source, setSource] = useState<SheetInput | undefined>(pasted ? { text: pasted } : undefined);
  const [fileName, setFileName] = useState<string>();
  return {
    source,
    fileName,
    choose(next, name) {
      setSource(next);
      setFileName(name);
    },
    answer: (answers) => setSource((current) => ({ ...current, ...answers })),
  };
}

/** What to call the thing that a file becomes, unless told otherwise. */
export function nameFrom({ fileName }: Sheet): string {
  return fileName?.replace(/\.\w+$/, '') ?? '';
}

/**
 * Asks how a sheet is read. `useData` would hash up to 20 MB of it at every render, and send it
 * once more after the import.
 */
export function usePreview<Data, Variables extends { source: SheetInput }>(
  query: TadaDocumentNode<Data, Variables>,
  { source }: Sheet,
  variables: NoInfer<Omit<Variables, 'source'>>,
): Query<Data> {
  const others = JSON.stringify(variables);
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{
    source: SheetInput;
    others: string;
    attempt: number;
    data?: Data;
    error?: CombinedError;
  }>();

  useEffect(() => {
    if (!source) return setAnswer(undefined);
    const request = client.query<Data>(query, { ...JSON.parse(others), source });
    return request.subscribe(({ data, error }) => setAnswer({ source, others, attempt, data, error }))
      .unsubscribe;
  }, [query, source, others, attempt]);

  return {
    data: answer?.data,
    error: answer?.error,
    fetching: !answer || answer.source !== source || answer.others !== others || answer.attempt !== attempt,
    reload: async () => setAttempt(attempt + 1),
  };
}
