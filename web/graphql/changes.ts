import { BehaviorSubject, Subject } from 'rxjs';

/** Says which kinds of data have changed on the server, or null when anything may have. */
export const changes = new Subject<readonly string[] | null>();

/** False while the live connection is broken. */
export const isConnected = new BehaviorSubject(true);
