// `URL` is of no use here: it refuses the empty host of a Unix socket's address.

function split(url: string): [base: string, parameters: URLSearchParams] {
  const [base, ...query] = url.split('?');
  return [base, new URLSearchParams(query.join('?'))];
}

/** Of several with one name the last counts, as it does for pg. */
export function parameterOf(url: string, name: string): string | undefined {
  return split(url)[1].getAll(name).at(-1) || undefined;
}

/** Sets parameters of a database's address, and removes those given as undefined. */
export function withParameters(url: string, changes: Record<string, string | undefined>): string {
  const [base, parameters] = split(url);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) parameters.delete(name);
    else parameters.set(name, value);
  }
  // pg would escape these a second time if the password held a space.
  const query = String(parameters).replace(/%(2F|3D|3A|2C)/g, decodeURIComponent);
  return query ? `${base}?${query}` : base;
}
