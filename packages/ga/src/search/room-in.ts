/** The most skids that count toward a spacing that so many places in a row can take. */
export function roomIn(places: number, limit: number, window: number): number {
  return Math.floor(places / window) * limit + Math.min(limit, places % window);
}
