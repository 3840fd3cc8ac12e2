interface ShownQuery {
  live: boolean;
  reload: () => Promise<void>;
}

const shown = new Set<ShownQuery>();

/** Keeps a query fresh until the returned function is called. */
export function keepFresh(query: ShownQuery): () => void {
  shown.add(query);
  return () => shown.delete(query);
}

/** Asks again for everything on screen, or only for what follows the plant's activity. */
export async function refresh(which: 'all' | 'live'): Promise<void> {
  const queries = [...shown].filter(({ live }) => live || which === 'all');
  await Promise.all(queries.map(({ reload }) => reload()));
}
