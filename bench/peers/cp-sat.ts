import { pathToFileURL } from 'node:url';
import type { Problem } from '../../solver/index.ts';
import { CpSatModel } from './cp-sat-model.ts';
import { CP_SAT_MODULE } from './install.ts';
import { type Peer, type Placement, stationsOf } from './peer.ts';

/** The part of or-tools-wasm that is used here. The package is not there when types are checked. */
interface CpSatApi {
  createModel(proto: object): Promise<Uint8Array>;
  solve(
    model: Uint8Array,
    parameters: object,
  ): Promise<{ response: { status: string; wallTime: number; solution?: number[] } }>;
}

/**
 * The linear relaxation and the presolve cost more than they give here. Without bisection, CP-SAT
 * can spend all of its time on a large line in lowering a poor first plan by one second at a time.
 */
export const TUNED = {
  linearizationLevel: 0,
  cpModelPresolve: false,
  cpModelProbingLevel: 0,
  symmetryLevel: 0,
  binarySearchNumConflicts: 100,
};

export async function loadCpSat(settings: object): Promise<Peer> {
  const { CpSat } = (await import(pathToFileURL(CP_SAT_MODULE).href)) as { CpSat: CpSatApi };
  return async ({ problem, limit, threads }) => {
    const model = new CpSatModel(problem);
    const parameters = { ...settings, maxTimeInSeconds: limit, numWorkers: threads };
    const { response } = await CpSat.solve(await CpSat.createModel(model.proto()), parameters);
    const { status, wallTime, solution = [] } = response;
    const stations =
      solution.length > 0 ? stationsOf(problem, placementsIn(solution, model, problem)) : null;
    return { stations, isProved: status === 'OPTIMAL', seconds: wallTime };
  };
}

function placementsIn(solution: number[], model: CpSatModel, problem: Problem): Placement[] {
  const holds = (literal: number) =>
    literal < 0 ? solution[-1 - literal] === 0 : solution[literal] === 1;
  const workers = [...problem.workers.keys()];
  return problem.tasks.map((_, task) => {
    const worker = workers.findIndex((each) => holds(model.does(task, each)));
    const ahead = workers.filter(
      (other) => other !== worker && holds(model.isBefore(other, worker)),
    );
    return { task, worker, place: ahead.length };
  });
}
