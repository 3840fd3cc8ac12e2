import { guessSwatch, nameKey } from '@paintloop/model';
import { createContext, type ReactElement, type ReactNode, use, useMemo } from 'react';
import { graphql, type ResultOf } from '../graphql/graphql.ts';
import { Loaded } from '../graphql/loaded.tsx';
import { useData } from '../graphql/use-data.ts';
import { SwatchLabel } from '../ui/swatch.tsx';
import { usePlant } from './plant.tsx';

const swatchesQuery = graphql(`
  query Swatches($plantId: ID!) {
    plant(id: $plantId) {
      colours(includeArchived: true) {
        name
        code
        aliases
        swatch
        archivedAt
      }
    }
  }
`);

type Colours = NonNullable<ResultOf<typeof swatchesQuery>['plant']>['colours'];
type SwatchOf = (name: string) => string;

const SwatchContext = createContext<SwatchOf>(guessSwatch);

function lookUpIn(colours: Colours): SwatchOf {
  const byKey = new Map<string, string>();
  // Old runs still show archived colours, but one in use has the first claim to a name.
  for (const colour of colours.toSorted((a, b) => Number(!a.archivedAt) - Number(!b.archivedAt))) {
    for (const name of [colour.name, colour.code, ...colour.aliases]) {
      if (name) byKey.set(nameKey(name), colour.swatch ?? guessSwatch(colour.name));
    }
  }
  // A drawing asks once for each of thousands of skids, and normalising a name is slow.
  const byText = new Map<string, string>();
  return (name) => {
    const swatch = byText.get(name) ?? byKey.get(nameKey(name)) ?? guessSwatch(name);
    byText.set(name, swatch);
    return swatch;
  };
}

export function SwatchProvider({ children }: { children: ReactNode }): ReactElement {
  const query = useData(swatchesQuery, { plantId: usePlant().id }, { live: true });
  // Compared as text, so that a refresh which changes nothing does not repaint every drawing.
  const colours = JSON.stringify(query.data?.plant?.colours ?? []);
  const swatchOf = useMemo(() => lookUpIn(JSON.parse(colours)), [colours]);
  return <Loaded query={query}>{() => <SwatchContext value={swatchOf}>{children}</SwatchContext>}</Loaded>;
}

/** Gives the `#rrggbb` of a colour by its name, code or alias, and a guess for any other name. */
export function useSwatches(): SwatchOf {
  return use(SwatchContext);
}

export function ColourName({ name, className }: { name: string; className?: string }): ReactElement {
  return <SwatchLabel swatch={useSwatches()(name)} name={name} className={className} />;
}
