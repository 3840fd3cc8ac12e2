/** Where the rules and the lines of a problem can be edited. A problem from a file has neither. */
export interface FaultLinks {
  rules?: (indices: readonly number[]) => string;
  items?: (indices: readonly number[]) => string;
}
