import { expect, it } from 'vitest';
import { describeWith } from '../../platform/testing/describe-with.ts';
import { benchmarkData } from '../../platform/testing/prerequisites.ts';
import { solve } from '../../solver/index.ts';
import { BenchmarkData } from '../data.ts';
import { verified } from '../lab.ts';
import { salbpQuestion } from './salbp.ts';

describeWith(benchmarkData, "Scholl's optima on graphs of up to 35 tasks", (folder) => {
  const data = new BenchmarkData(folder);

  it.each(['fewest-stations', 'shortest-cycle'])(
    'are reached and proved: %s',
    async (objective) => {
      const rows = data.salbpRows().filter((row) => row.objective === objective);
      const graphs = [];
      for (const graph of new Set(rows.map((row) => row.graph))) {
        if ((await data.graph(graph)).tasks.length <= 35) graphs.push(graph);
      }
      expect(graphs).toContain('GUNTHER');

      for (const row of rows.filter(({ graph }) => graphs.includes(graph))) {
        const question = { ...(await salbpQuestion(row, data)), method: { name: 'exact' } };
        const { status, plan } = solve(question, { seconds: Infinity });
        const { cycleTime, stations } = verified(question.problem, plan.stations);
        const value = objective === 'shortest-cycle' ? cycleTime : stations.length;
        expect({ ...row, status, value }).toEqual({
          ...row,
          status: 'OPTIMAL',
          value: row.bestKnown,
        });
        expect(cycleTime).toBeLessThanOrEqual(question.cycleTime ?? Infinity);
      }
    },
  );
});
