/** Lines up figures on the right. The last column is free text, which may hold wide characters. */
export function inColumns(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return rows.map((row) =>
    row.map((cell, column) => (column === row.length - 1 ? cell : cell.padStart(widths[column]))).join('  '),
  );
}
