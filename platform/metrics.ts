import { Counter, Histogram, Registry } from 'prom-client';

/** This process's figures. No label names a centre or a person. */
export const registry = new Registry();

const registers = [registry];
const SECONDS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000];

export const metrics = {
  queueWait: new Histogram({
    name: 'taktful_queue_wait_seconds',
    help: 'From storing a run to the start of its search.',
    labelNames: ['queue'],
    buckets: SECONDS,
    registers,
  }),
  searchTime: new Histogram({
    name: 'taktful_search_seconds',
    help: 'From the start of a search to the end of its run.',
    labelNames: ['queue', 'status'],
    buckets: SECONDS,
    registers,
  }),
  gap: new Histogram({
    name: 'taktful_search_gap_ratio',
    help: "The distance from a run's last best value to its bound, as a share of the larger.",
    labelNames: ['queue'],
    buckets: [0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5],
    registers,
  }),
  requestTime: new Histogram({
    name: 'taktful_request_seconds',
    help: 'The time taken to answer a request to the API.',
    labelNames: ['route', 'status'],
    buckets: SECONDS,
    registers,
  }),
  errors: new Counter({
    name: 'taktful_errors_total',
    help: 'Errors in the log: failed requests, searches and mail.',
    registers,
  }),
};
