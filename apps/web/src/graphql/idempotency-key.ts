/** `crypto.randomUUID` is missing on plain HTTP, which is how many plants serve their own network. */
export function newIdempotencyKey(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('-');
}
