import { createClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import type { TestAccount } from './seed.ts';

export type Credentials = Pick<TestAccount, 'cookie'> | { apiToken: string };

function headersOf(account: Credentials): Record<string, string> {
  if ('apiToken' in account) return { authorization: `Bearer ${account.apiToken}` };
  return { cookie: `${account.cookie.name}=${account.cookie.value}` };
}

/** Talks to a server over real HTTP and WebSocket, as one account or signed out. */
export class TestClient {
  readonly #url: string;
  readonly #headers: Record<string, string>;
  readonly #centreId?: string;

  /** With `centreId`, operations and inputs get it without asking. */
  constructor(url: string, account?: Credentials, centreId?: string) {
    this.#url = url;
    this.#headers = account ? headersOf(account) : {};
    this.#centreId = centreId;
  }

  fetch(path: string, init: RequestInit = {}) {
    return fetch(this.#url + path, { ...init, headers: { ...this.#headers, ...init.headers } });
  }

  /** The whole response, errors included. */
  async send(query: string, variables = {}) {
    const response = await this.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query, variables: { centreId: this.#centreId, ...variables } }),
    });
    return response.json();
  }

  /** The data. An error is thrown, with its code first. */
  async query(query: string, variables = {}) {
    return dataOf(await this.send(query, variables));
  }

  /** Fields of the client's centre. */
  async centre(selection: string) {
    return (await this.query(`{ centre(id: "${this.#centreId}") { ${selection} } }`)).centre;
  }

  /** The payload, whatever its `userErrors`. */
  async attempt(name: string, input = {}, selection = '') {
    const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input!`;
    const data = await this.query(
      `mutation ($input: ${type}) {
        ${name}(input: $input) { ${selection} userErrors { code field message values } }
      }`,
      { input: { centreId: this.#centreId, ...input } },
    );
    return data[name];
  }

  /** The payload of a mutation that has to succeed. */
  async mutate(name: string, input = {}, selection = '') {
    const payload = await this.attempt(name, input, selection);
    const [error] = payload.userErrors;
    if (error) throw new Error(`${error.code}: ${error.message}`);
    return payload;
  }

  /** Subscribes until the test ends. */
  subscribe(query: string, variables = {}) {
    const headers = this.#headers;
    const client = createClient({
      url: `${this.#url.replace('http', 'ws')}/graphql`,
      retryAttempts: 0,
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocol: string) {
          super(address, protocol, { headers });
        }
      },
    });
    onTestFinished(() => client.dispose());
    const messages = client.iterate({
      query,
      variables: { centreId: this.#centreId, ...variables },
    });

    /** The next message's data. */
    async function next() {
      const message = await messages.next().catch((errors) => ({ value: { errors } }));
      if (!message.value) throw new Error('The subscription has ended.');
      return dataOf(message.value);
    }

    async function until(isAwaited: (data) => unknown) {
      for (;;) {
        const data = await next();
        if (isAwaited(data)) return data;
      }
    }
    return { next, until };
  }
}

export const codesOf = ({ userErrors }) => userErrors.map(({ code }) => code);

function dataOf({ data, errors }) {
  if (!errors) return data;
  if (!Array.isArray(errors)) throw new Error(`CLOSED: ${errors.code} ${errors.reason}`);
  throw new Error(`${errors[0].extensions?.code}: ${errors[0].message}`);
}
