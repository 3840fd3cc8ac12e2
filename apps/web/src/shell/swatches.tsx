import { guessSwatch, swatchFinder } from '@paintloop/model';
import { createContext, type ReactElement, type ReactNode, use, useMemo } from 'react';
import { graphql } from '../graphql/graphql.ts';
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
        nameEn
        nameZh
        aliases
        swatch
      }
    }
  }
`);

type SwatchOf = (name: string) => string;

const SwatchContext = createContext<SwatchOf>(guessSwatch);

export function SwatchProvider({ children }: { children: ReactNode }): ReactElement {
  const query = useData(swatchesQuery, { plantId: usePlant().id }, { live: true });
  // Compared as text, so that a refresh which changes nothing does not repaint every drawing.
  const colours = JSON.stringify(query.data?.plant?.colours ?? []);
  const swatchOf = useMemo(() => swatchFinder(JSON.parse(colours)), [colours]);
  return <Loaded query={query}>{() => <SwatchContext value={swatchOf}>{children}</SwatchContext>}</Loaded>;
}

/** Gives the `#rrggbb` of a colour by its name, code or alias, and a guess for any other name. */
export function useSwatches(): SwatchOf {
  return use(SwatchContext);
}

export function ColourName({ name, className }: { name: string; className?: string }): ReactElement {
  return <SwatchLabel swatch={useSwatches()(name)} name={name} className={className} />;
}
