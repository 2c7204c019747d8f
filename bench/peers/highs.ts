import { createRequire } from 'node:module';
import { writeIntegerProgram } from '../../formats/index.ts';
import { type Peer, stationsOf } from './peer.ts';

interface Highs {
  solve(
    program: string,
    options: object,
  ): { Status: string; ObjectiveValue: number; Columns: Record<string, { Primal?: number }> };
}

/** HiGHS on the paper's integer program. Its WebAssembly build has only one thread. */
export async function loadHighs(): Promise<Peer> {
  const highs = await (createRequire(import.meta.url)('highs') as () => Promise<Highs>)();
  return ({ problem, limit }) => {
    const program = writeIntegerProgram(problem);
    const started = performance.now();
    // Times are whole numbers, so a bound within less than one is a proof.
    const options = { time_limit: limit, mip_abs_gap: 0.999 };
    const { Status, ObjectiveValue, Columns } = highs.solve(program, options);
    const seconds = (performance.now() - started) / 1000;
    const placements = Object.entries(Columns)
      .filter(([name, { Primal = 0 }]) => name.startsWith('x_') && Primal > 0.5)
      .map(([name]) => name.split('_').slice(1).map(Number))
      .map(([place = 0, worker = 0, task = 0]) => ({ place, worker: worker - 1, task: task - 1 }));
    const stations = Number.isFinite(ObjectiveValue) ? stationsOf(problem, placements) : null;
    return Promise.resolve({ stations, isProved: Status === 'Optimal', seconds });
  };
}
