import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROVERS, searchAlone } from '../testing/alone.ts';
import { generatedLine, rulesKeptBy } from '../testing/lines.ts';
import { forAll } from '../testing/problems.ts';

// On lines that brute force can take, a beam is seldom full and little is learnt. On these larger
// ones the three provers, which reason in different ways, check each other.

const cases = fc.noBias(fc.nat()).map((seed) => {
  const free = generatedLine(11 + (seed % 5), 4 + (seed % 3), seed);
  const everyone = { ...free, everyoneWorks: true };
  const slow = searchAlone('branchAndBound', everyone, { objective: 'upheaval' })?.best?.plan;
  const rules = slow ? rulesKeptBy(slow, seed).filter((_, index) => (seed >> index) & 8) : [];
  const [first, second, ...others] = free.workers;
  const workers = [first, seed % 7 < 2 ? { ...second, times: first.times } : second, ...others];
  return { problem: { ...free, workers, rules, everyoneWorks: seed % 2 === 0 }, slow };
});

function agreedValue(problem, aim) {
  const quests = PROVERS.map((name) => searchAlone(name, problem, aim));
  const outcomes = quests.map(({ incumbent, best }) => ({
    isProved: incumbent.isProved,
    value: best && incumbent.value,
  }));
  expect(outcomes).toEqual(PROVERS.map(() => ({ ...outcomes[0], isProved: true })));
  return quests[0].value;
}

test('the provers agree on the shortest cycle, the fewest workers and the least upheaval', () => {
  forAll(cases, 12, ({ problem, slow }) => {
    const shortest = agreedValue(problem, { objective: 'cycle' });
    if (shortest === null || !slow) return;
    const maxCycleTime = 1.4 * shortest;
    agreedValue({ ...problem, everyoneWorks: false }, { objective: 'workers', maxCycleTime });
    agreedValue(problem, { objective: 'upheaval', maxCycleTime, routine: slow.stations });
  });
});
