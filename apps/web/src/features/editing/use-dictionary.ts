import { useMemo } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { type Dictionary, namesOf } from './names.ts';

export const dictionaryFragment = graphql(`
  fragment Dictionary on Plant {
    colours(includeArchived: true) {
      name
      code
      nameEn
      nameZh
      aliases
      archivedAt
    }
    categories(includeArchived: true) {
      name
      code
      nameEn
      nameZh
      aliases
      archivedAt
    }
  }
`);

export function useDictionary(plant: FragmentOf<typeof dictionaryFragment>): Dictionary {
  const { colours, categories } = readFragment(dictionaryFragment, plant);
  return useMemo(() => ({ colour: namesOf(colours), category: namesOf(categories) }), [colours, categories]);
}
