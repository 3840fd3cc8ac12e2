/** Names are one name when their keys are equal: trimmed, NFKC-normalised and case-folded. */
export function nameKey(name: string): string {
  // Going through upper case folds what lower-casing alone leaves apart, such as ß and ss.
  return name.normalize('NFKC').trim().toLowerCase().toUpperCase().toLowerCase().normalize('NFKC');
}

/** The looser key of spreadsheets and catalogues: typists add and drop spaces. "1 23" and "12 3" stay apart. */
export function spacelessKey(name: string): string {
  return nameKey(name)
    .replace(/\s+/g, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '');
}

/** Returns a function that gives every name the spelling in which it first saw that name. */
export function firstSpellings(): (name: string) => string {
  const byKey = new Map<string, string>();
  // A cost matrix repeats each name a thousand times; normalising is the slow part.
  const byText = new Map<string, string>();
  return (name) => {
    let spelling = byText.get(name);
    if (spelling === undefined) {
      const key = nameKey(name);
      spelling = byKey.get(key) ?? name;
      byKey.set(key, spelling);
      byText.set(name, spelling);
    }
    return spelling;
  };
}
