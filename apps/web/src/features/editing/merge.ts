/** What an edit started from, and the two things that it has become. */
export interface Sides<Value> {
  base: Value;
  theirs: Value;
  mine: Value;
}

export function mapSides<From, To>({ base, theirs, mine }: Sides<From>, map: (side: From) => To): Sides<To> {
  return { base: map(base), theirs: map(theirs), mine: map(mine) };
}

/** Takes each field from the side that changed it. Undefined when both did, differently. */
export function mergeFields<Fields extends object>({
  base,
  theirs,
  mine,
}: Sides<Fields>): Fields | undefined {
  const merged = { ...theirs };
  for (const name of Object.keys(base) as (keyof Fields)[]) {
    if (mine[name] === base[name]) continue;
    if (theirs[name] !== base[name] && theirs[name] !== mine[name]) return undefined;
    merged[name] = mine[name];
  }
  return merged;
}

/**
 * Joins two edits of a list, where changing an entry is removing it and adding another. Undefined unless
 * that is beyond doubt: when both touched one entry, both added one about the same thing, or either reordered.
 */
export function mergeLists<Entry>(
  { base, theirs, mine }: Sides<readonly Entry[]>,
  textOf: (entry: Entry) => string,
  topicOf = textOf,
): Entry[] | undefined {
  /** Equal entries are told apart by their turn. */
  function keysOf(list: readonly Entry[]): string[] {
    const seen = new Map<string, number>();
    return list.map(textOf).map((text) => `${seen.set(text, (seen.get(text) ?? 0) + 1).get(text)} ${text}`);
  }
  const places = new Map(keysOf(base).map((key, place) => [key, place]));
  const removals = base.map(() => 2);
  const addedBefore = Array.from({ length: base.length + 1 }, (): Entry[] => []);
  const addedBy = new Map<string, readonly Entry[]>();

  for (const side of [theirs, mine]) {
    let next = 0;
    for (const [index, key] of keysOf(side).entries()) {
      const place = places.get(key);
      if (place === undefined) {
        const topic = topicOf(side[index]);
        if ((addedBy.get(topic) ?? side) !== side) return undefined;
        addedBy.set(topic, side);
        addedBefore[next].push(side[index]);
      } else {
        if (place < next) return undefined;
        removals[place]--;
        next = place + 1;
      }
    }
  }
  if (removals.includes(2)) return undefined;
  return addedBefore.flatMap((added, place) => (removals[place] === 0 ? [...added, base[place]] : added));
}
