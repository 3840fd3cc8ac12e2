import { useMemo } from 'react';
import { useSearchParam } from '../../ui/use-search-param.ts';

/** The rows or rules that an impossible run's link points at, as in `?rules=0,3`, and a way to forget them. */
export function useAtFault(name: 'items' | 'rules'): [ReadonlySet<number>, () => void] {
  const [listed, setListed] = useSearchParam<string>(name, '');
  const indices = useMemo(() => new Set(listed.match(/\d+/g)?.map(Number)), [listed]);
  return [indices, () => setListed('')];
}
