import { expect, test } from 'vitest';
import { cardsOf } from './cards.ts';

const station = (number, worker, ...tasks) => ({
  number,
  workers: [{ id: worker }],
  tasks: tasks.map((id) => ({ id })),
});

test('a card has a turn only where its own station changes', () => {
  const usual = [station(1, 'Ben', 'Base'), station(3, 'Ana', 'Solder'), station(4, 'Cai', 'Pack')];
  const periods = [
    { from: '08:00', until: '10:00', stations: usual },
    { from: '10:00', until: '11:00', stations: [usual[0], station(2, 'Ana', 'Solder', 'Pack')] },
    { from: '11:00', until: '15:00', stations: usual },
  ];
  const outline = cardsOf({ periods }).map(({ number, turns }) => [
    number,
    ...turns.map(({ from, until }) => `${from}-${until}`),
  ]);
  expect(outline).toEqual([
    [1, '08:00-15:00'],
    [2, '10:00-11:00'],
    [3, '08:00-10:00', '11:00-15:00'],
    [4, '08:00-10:00', '11:00-15:00'],
  ]);
});
