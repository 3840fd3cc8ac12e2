import { Client, fetchExchange, subscriptionExchange } from 'urql';
import { fetchSignedIn } from './session.ts';
import { followStream } from './streams.ts';

/** The server words its messages in the language that the page is in. */
export function languageHeader(): Record<string, string> {
  return { 'accept-language': document.documentElement.lang };
}

/**
 * There is no cache: colleagues change the data too, so a screen asks when it opens and again after
 * each change (see refresh.ts).
 */
export const client = new Client({
  url: '/graphql',
  preferGetMethod: false,
  fetch: fetchSignedIn,
  fetchOptions: () => ({ headers: languageHeader() }),
  exchanges: [
    subscriptionExchange({
      forwardSubscription: ({ query = '', ...request }) => ({
        subscribe: (sink) => ({ unsubscribe: followStream({ ...request, query }, languageHeader, sink) }),
      }),
    }),
    fetchExchange,
  ],
});
