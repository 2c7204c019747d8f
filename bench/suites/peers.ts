import type { Method } from '../../solver/index.ts';
import { everyNth, type Instance, isLarge } from '../data.ts';
import type { Lab, Measurement } from '../lab.ts';
import type { PeerName } from '../peers/peer.ts';
import { decimal, duration, table } from '../report/markdown.ts';
import { count, geometricMean, groups, median } from '../report/statistics.ts';
import type { Case, Suite } from '../suite.ts';
import { contradictionsIn, isProved, meanGap, reachesBest } from './figures.ts';

const METHODS = {
  'Taktful, exact': { name: 'exact' },
  'Taktful, beam': { name: 'beam' },
  "The paper's DFSC": { name: 'paper-exact' },
  "The paper's heuristic": { name: 'paper-heuristic' },
} as const satisfies Record<string, Method>;

type Contender = keyof typeof METHODS | PeerName;
type Bout = Case & Instance & { readonly variant: Contender };

/** Odd, so that a sample has odd and even numbers; and it meets every group of ten instances. */
const SAMPLE_STEP = 9;

export const peersOnSmall: Suite<Bout, Measurement> = {
  name: 'peers-small',
  description: 'time to a proof beside other solvers, on the small instances, 10 s each',
  threads: 2,
  cases(data) {
    const instances = data.instances().filter((each) => !isLarge(each));
    return [
      ...bouts(instances, ['Taktful, exact'], 10),
      ...bouts(instances, ['CP-SAT, tuned'], 10),
      ...bouts(instances, ['CP-SAT'], 10),
      ...bouts(everyNth(instances, SAMPLE_STEP), ['HiGHS', "The paper's DFSC"], 10),
    ];
  },
  measure,
  report(rows) {
    const contenders = groups(rows, ({ variant }) => variant);
    const typical = (own: typeof rows) => geometricMean(own.map(({ seconds }) => seconds));
    const oursOn = (own: typeof rows) =>
      (contenders[0]?.[1] ?? []).filter((row) =>
        own.some(({ instance }) => instance === row.instance),
      );
    const summary = table(
      ['Solver', 'Proved', 'Median', 'Geometric mean', 'Against ours on those'],
      contenders.map(([name, own]) => [
        name,
        `${count(own, isProved)} of ${own.length}`,
        duration(median(own.map(({ seconds }) => seconds))),
        duration(typical(own)),
        `${own.every(isProved) ? '' : 'over '}${decimal(typical(own) / typical(oursOn(own)), 0, '×')}`,
      ]),
    );
    const note = 'A search without a proof counts with the time at which it stopped.';
    return { blocks: [summary, note], contradictions: contradictionsIn(rows) };
  },
};

export const peersOnLarge: Suite<Bout, Measurement> = {
  name: 'peers-large',
  description: 'plans beside other solvers, every ninth large instance, 5 s each',
  threads: 2,
  cases: (data) =>
    bouts(
      everyNth(data.instances().filter(isLarge), SAMPLE_STEP),
      [
        'Taktful, beam',
        'CP-SAT, tuned',
        'CP-SAT',
        'HiGHS',
        "The paper's heuristic",
        "The paper's DFSC",
      ],
      5,
    ),
  measure,
  report(rows) {
    const summary = table(
      ['Solver', 'Plans', 'Mean gap of those', 'Best known or better'],
      groups(rows, ({ variant }) => variant).map(([name, own]) => {
        const planned = own.filter(({ value }) => value !== null);
        return [
          name,
          `${planned.length} of ${own.length}`,
          meanGap(planned),
          count(own, reachesBest),
        ];
      }),
    );
    return { blocks: [summary], contradictions: contradictionsIn(rows) };
  },
};

function bouts(instances: Instance[], contenders: Contender[], limit: number): Bout[] {
  return instances.flatMap((each) => contenders.map((variant) => ({ ...each, variant, limit })));
}

function isPeer(contender: Contender): contender is PeerName {
  return !(contender in METHODS);
}

async function measure({ instance, variant, limit }: Bout, lab: Lab): Promise<Measurement> {
  const problem = await lab.data.problem(instance);
  return isPeer(variant)
    ? lab.measurePeer(variant, problem, limit)
    : lab.measure({ problem, method: METHODS[variant] }, limit);
}
