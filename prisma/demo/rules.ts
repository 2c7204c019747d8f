import type { Rule } from '../generated/client.ts';
import type { Words } from './lines.ts';

interface DemoRule {
  readonly columns: Pick<Rule, 'kind'> & Partial<Rule>;
  readonly reviewInDays?: number;
  readonly note?: Words;
}

/** All invented. `id` gives the id of a line, a task or a worker from its English name. */
export function demoRules(id: (name: string) => string): DemoRule[] {
  const lineId = id('Control boards');
  return [
    {
      columns: {
        kind: 'NEXT_TO',
        lineId,
        workerId: id('Dani Ortega'),
        otherWorkerId: id('Elena Roig'),
      },
      note: [
        'Invented: settles more quickly beside Elena.',
        'Inventado: se adapta antes junto a Elena.',
      ],
    },
    {
      columns: { kind: 'MAX_TASKS', workerId: id('Fermín Blasco'), count: 2 },
      reviewInDays: 30,
      note: [
        'Invented: two steps at a time for now.',
        'Inventado: de momento, dos pasos a la vez.',
      ],
    },
    {
      columns: {
        kind: 'AT_STATION',
        workerId: id('Paula Ribes'),
        place: 'EITHER_END',
        preferred: true,
      },
    },
    { columns: { kind: 'TASK_AT_STATION', lineId, taskId: id('Close box'), place: 'LAST' } },
  ];
}
