import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';
import { packageRoot } from '../../platform/package-root.ts';
import type { Problem } from '../../solver/index.ts';
import { installCpSat } from './install.ts';
import type { PeerAnswer, PeerName, PeerQuestion } from './peer.ts';

/** A peer in a process of its own, so that its memory is not counted as ours. */
export class PeerProcess {
  readonly #name: PeerName;
  readonly #child: ChildProcess;

  constructor(name: PeerName) {
    if (name.startsWith('CP-SAT')) installCpSat();
    this.#name = name;
    this.#child = fork(path.join(packageRoot, 'dist/bench/peer.js'), [name]);
  }

  solve(problem: Problem, limit: number, threads: number): Promise<PeerAnswer> {
    return new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`${this.#name} ended without an answer.`));
      this.#child.once('exit', fail).once('message', (answer: PeerAnswer) => {
        this.#child.off('exit', fail);
        resolve(answer);
      });
      this.#child.send({ problem, limit, threads } satisfies PeerQuestion);
    });
  }

  close(): void {
    this.#child.kill();
  }
}
