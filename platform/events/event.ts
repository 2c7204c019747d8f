/** The kinds of a centre's data that change together. */
export const topics = [
  'CENTRE',
  'STAFF',
  'WORKERS',
  'LINES',
  'TIMES',
  'RULES',
  'ABSENCES',
  'PLANS',
  'RUNS',
  'DESIGN',
] as const;

export type Topic = (typeof topics)[number];

/** An event carries ids only. It tells its listeners to look at the database again. */
export type PlatformEvent =
  | { readonly kind: 'change'; readonly centreId: string; readonly topics: readonly Topic[] }
  | { readonly kind: 'progress'; readonly runId: string }
  | { readonly kind: 'interrupt'; readonly runId: string }
  /** The connection was lost for a while, so any event may have been missed. */
  | { readonly kind: 'gap' };

/** Carries text to every process of the platform, this one included. */
export interface Transport {
  send(message: string): Promise<void>;
  close(): Promise<void>;
}

export interface Receiver {
  readonly onMessage: (message: string) => void;
  readonly onReconnect: () => void;
  readonly onError: (error: unknown) => void;
}
