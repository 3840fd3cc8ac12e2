const WIDE = /[\u2e80-\u{3ffff}]/u;

/** An estimate, a little generous: measuring every label would force the page to lay itself out. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) ems += WIDE.test(character) ? 1 : /[A-Z]/.test(character) ? 0.74 : 0.56;
  return ems * fontSize;
}

export function clipText(text: string, width: number, fontSize: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  const characters = [...text];
  while (characters.length > 1 && textWidth(`${characters.join('')}…`, fontSize) > width) characters.pop();
  return `${characters.join('')}…`;
}
