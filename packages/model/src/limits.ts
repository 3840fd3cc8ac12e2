/** The largest input that Paintloop accepts. Every reader refuses what lies past these. */
export const LIMITS = {
  items: 5_000,
  skids: 100_000,
  colours: 500,
  categories: 2_000,
  rules: 5_000,
  /** The consecutive skids that one rule counts over. */
  window: 1_000,
  /** The rules that have a window, times the skids, loaded ones included: each such rule reads every skid. */
  windowChecks: 20_000_000,
  /** Of one clock. */
  stops: 10_000,
  /** Of one fixture. */
  stockChanges: 1_000,
  secondsPerSkid: 86_400,
  priority: 1_000_000,
  nameLength: 200,
  /** Parts in one item, on one skid, or fixtures in one stock: sums stay exact in a double. */
  parts: 1_000_000_000,
  /** One changeover or fixture change, or one part for one lap early or late. */
  cost: 1_000_000_000,
  /** In a line's weekly pattern. */
  shifts: 21,
  /** In one shift. */
  breaks: 8,
  /** From an order's start to its end or a due date, on a line with shifts. */
  calendarDays: 1_100,
  fileBytes: 20 * 1024 * 1024,
  unzippedBytes: 100 * 1024 * 1024,
} as const;

/** Costs that differ by no more than this are equal. */
export const COST_TOLERANCE = 1e-6;
