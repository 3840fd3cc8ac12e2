export function signInPath(next: string): string {
  return next === '/' ? '/sign-in' : `/sign-in?${new URLSearchParams({ next })}`;
}

/** Where to go after signing in. Anyone can write the link, so only our own pages are accepted. */
export function ownPath(next: string | null): string {
  const origin = 'http://dashboard.invalid';
  try {
    const url = new URL(next ?? '/', origin);
    // "/.//host" resolves to the path "//host", which a browser would read as a host again.
    return url.origin === origin && !url.pathname.startsWith('//') ? url.pathname + url.search : '/';
  } catch {
    return '/';
  }
}
