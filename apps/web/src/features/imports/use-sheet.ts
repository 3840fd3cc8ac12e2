import type { TadaDocumentNode } from 'gql.tada';
import { useMemo, useState } from 'react';
import type { graphql } from '../../graphql/graphql.ts';
import type { Query } from '../../graphql/use-data.ts';
import { useLargeQuery } from '../../graphql/use-large-query.ts';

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

/** Asks how a sheet is read, and again whenever an answer or one of the other variables changes. */
export function usePreview<Data, Variables extends { source: SheetInput }>(
  query: TadaDocumentNode<Data, Variables>,
  { source }: Sheet,
  others: NoInfer<Omit<Variables, 'source'>>,
): Query<Data> {
  const text = JSON.stringify(others);
  return useLargeQuery(
    query,
    useMemo(() => source && { ...JSON.parse(text), source }, [source, text]),
  );
}
