let characters: Intl.Segmenter | undefined;

/** The start of `text` that fits in `length` UTF-16 units. It never ends within a character. */
export function cutText(text: string, length: number): string {
  if (text.length <= length) return text;
  characters ??= new Intl.Segmenter('en');
  // Whether a character ends here depends on the next code point, and on nothing after it.
  const end = characters.segment(text.slice(0, length + 2)).containing(length)?.index;
  // A heap of accents longer than the whole length is cut between its code points.
  return end ? text.slice(0, end) : text.slice(0, length).replace(/\p{Cs}$/u, '');
}
