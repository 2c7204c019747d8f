import type { PlanQuestion } from '../../solver/index.ts';
import type { BenchmarkData, SalbpRow } from '../data.ts';
import type { Measurement } from '../lab.ts';
import { table } from '../report/markdown.ts';
import { count, groups } from '../report/statistics.ts';
import type { Case, Suite } from '../suite.ts';
import { contradictionsIn, isProved, limitsKept, meanGap, reachesBest } from './figures.ts';

const OBJECTIVES = { 'fewest-stations': 'Fewest stations', 'shortest-cycle': 'Shortest cycle' };

export const salbp: Suite<Case & SalbpRow, Measurement> = {
  name: 'salbp',
  description: "Scholl's 571 problems with identical workers, 2 s each",
  threads: 1,
  cases: (data) =>
    data
      .salbpRows()
      .map((row) => ({ ...row, instance: `${row.objective}/${row.graph}/${row.given}`, limit: 2 })),
  measure: async (row, lab) => lab.measure(await salbpQuestion(row, lab.data), row.limit),
  report(rows) {
    const parts = [
      ...groups(rows, ({ objective }) => OBJECTIVES[objective]),
      ['All', rows] as const,
    ];
    const summary = table(
      ['Objective', 'Count', 'Best known reached', 'Proved', 'Mean gap'],
      parts.map(([name, own]) => [
        name,
        own.length,
        count(own, reachesBest),
        count(own, isProved),
        meanGap(own),
      ]),
    );
    const missed = groups(
      rows.filter((row) => !reachesBest(row)),
      ({ graph }) => graph,
    ).map(([graph, own]) => `${graph} ${own.length}`);
    const notes = missed.length > 0 ? `Not reached, by graph: ${missed.join(', ')}. ` : '';
    return { blocks: [summary, notes + limitsKept(rows)], contradictions: contradictionsIn(rows) };
  },
};

/** For the fewest stations there is a worker for every task, which is always enough. */
export async function salbpQuestion(
  { objective, graph, given }: SalbpRow,
  data: BenchmarkData,
): Promise<PlanQuestion> {
  if (objective === 'shortest-cycle')
    return { kind: 'PLAN', problem: await data.graph(graph, given) };
  const { tasks } = await data.graph(graph);
  return { kind: 'PLAN', problem: await data.graph(graph, tasks.length), cycleTime: given };
}
