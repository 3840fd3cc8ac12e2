import { useSearchParams } from 'next/navigation';

/** State that lives in the URL, so that a reload or a shared link shows the same tab or filter. */
export function useSearchParam<Value extends string = string>(
  name: string,
  fallback: NoInfer<Value>,
  allowed?: readonly Value[],
): [Value, (value: Value) => void] {
  const given = useSearchParams().get(name) as Value | null;

  function set(value: Value): void {
    const url = new URL(window.location.href);
    if (value === fallback) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
    window.history.replaceState(null, '', url);
  }

  return [given !== null && (allowed?.includes(given) ?? true) ? given : fallback, set];
}
