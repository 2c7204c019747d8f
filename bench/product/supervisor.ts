import { EventEmitter, once } from 'node:events';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { webOperations } from './operations.ts';

const PATIENCE_MS = 300_000;

export interface Seat {
  readonly centreId: string;
  readonly date: string;
  readonly cookie: { readonly name: string; readonly value: string };
}

/** As much of Today's lines as the benchmarks look at. */
export interface LineOnShow {
  readonly line: { id: string };
  readonly isSearching: boolean;
  readonly run: { id: string } | null;
}

let operation: ReturnType<typeof webOperations> | undefined;

/** Sends what an open Today page sends: it follows the centre, and reads again after each change. */
export class Supervisor {
  readonly seat: Seat;
  /** The seconds that each reading of Today took. */
  readonly readings: number[] = [];
  lines: readonly LineOnShow[] = [];
  readonly #url: string;
  readonly #headers: Record<string, string>;
  readonly #page = new EventEmitter();
  #reading: Promise<void> | undefined;
  #isStale = false;
  #unsubscribe: (() => unknown) | undefined;

  constructor(url: string, seat: Seat) {
    this.seat = seat;
    this.#url = `${url}/graphql`;
    this.#headers = { cookie: `${seat.cookie.name}=${seat.cookie.value}` };
  }

  async open(): Promise<void> {
    const headers = this.#headers;
    const client = createClient({
      url: this.#url.replace('http', 'ws'),
      webSocketImpl: class extends WebSocket {
        constructor(address: string, protocol: string) {
          super(address, protocol, { headers });
        }
      },
    });
    this.#unsubscribe = () => client.dispose();
    const fail = (error: unknown) => this.#page.emit('error', error);
    client.subscribe(
      { query: textOf('CentreChanged'), variables: { centreId: this.seat.centreId } },
      { next: () => this.#refresh(fail), error: fail, complete: () => undefined },
    );
    await this.sees((lines) => lines.length > 0);
  }

  async close(): Promise<void> {
    await this.#unsubscribe?.();
    await this.#reading;
  }

  async sees(isAwaited: (lines: readonly LineOnShow[]) => boolean): Promise<void> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    while (!isAwaited(this.lines)) await once(this.#page, 'read', { signal });
  }

  /** Returns the codes of its `userErrors`. */
  async attempt(name: string, input: object): Promise<string[]> {
    const data = await this.#send<Record<string, { userErrors: { code: string }[] }>>(name, {
      input: { centreId: this.seat.centreId, ...input },
    });
    return Object.values(data).flatMap(({ userErrors }) => userErrors.map(({ code }) => code));
  }

  /** A change that has to succeed, after which the page reads again by itself. */
  async change(name: string, input: object): Promise<void> {
    const refusals = await this.attempt(name, input);
    if (refusals.length > 0) throw new Error(`${name} was refused: ${refusals.join(', ')}.`);
    await this.#read();
  }

  /** One reading at a time, and one more if something has changed meanwhile. */
  #refresh(fail: (error: unknown) => void): void {
    this.#isStale = true;
    this.#reading ??= (async () => {
      while (this.#isStale) {
        this.#isStale = false;
        await this.#read().catch(fail);
      }
      this.#reading = undefined;
    })();
  }

  async #read(): Promise<void> {
    const { centreId, date } = this.seat;
    const started = performance.now();
    const { centre } = await this.#send<{ centre: { day: { lines: LineOnShow[] } } }>('Today', {
      centreId,
      date,
    });
    this.readings.push((performance.now() - started) / 1000);
    this.lines = centre.day.lines;
    this.#page.emit('read');
  }

  async #send<Data>(name: string, variables: object): Promise<Data> {
    const response = await fetch(this.#url, {
      method: 'POST',
      headers: { ...this.#headers, 'content-type': 'application/json' },
      body: JSON.stringify({ query: textOf(name), variables }),
    });
    const { data, errors } = (await response.json()) as { data: Data; errors?: unknown };
    if (errors) throw new Error(`${name} failed: ${JSON.stringify(errors)}`);
    return data;
  }
}

function textOf(name: string): string {
  return (operation ??= webOperations())(name);
}
