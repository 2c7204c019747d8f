import { describe, expect, test } from 'vitest';
import { inWords, seedMorning } from '../days/testing/morning.ts';
import { codesOf, lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi({ jobRunner: true });
const PLAN =
  'plan { status lowerBound conflict { reason } layout { cycleTime stations { taskIds } } }';

async function designing(line = {}) {
  const morning = await seedMorning(api, { lines: [{ ...lampLine, ...line }] });
  const engineer = morning.as('ENGINEER');
  const lineId = morning.id('Lamp');

  async function study(kind, input, selection) {
    const started = await engineer.mutate(
      `${kind}StudyStart`,
      { lineId, ...input },
      'study { id run { id } }',
    );
    const { id, run } = started.study;
    await engineer
      .subscribe(
        'subscription ($centreId: ID!, $runId: ID!) { runUpdated(centreId: $centreId, runId: $runId) { endedAt } }',
        { runId: run.id },
      )
      .until(({ runUpdated }) => runUpdated.endedAt);
    return (await engineer.centre(`study(id: "${id}") { id ${selection} }`)).study;
  }

  async function tryOut(changes) {
    const input = { lineId, scenario: { name: 'What if', ...changes } };
    const { scenario } = await engineer.mutate('scenarioCreate', input, 'scenario { id }');
    return study('plan', { scenarioId: scenario.id }, PLAN);
  }
  return { ...morning, engineer, lineId, study, tryOut };
}

describe('a plan study', () => {
  test('proves the shortest cycle, for the crew that is chosen', async () => {
    const { study, id } = await designing();
    expect((await study('plan', {}, PLAN)).plan).toMatchObject({
      status: 'OPTIMAL',
      lowerBound: 20,
    });
    const pair = await study('plan', { workerIds: [id('Ana'), id('Cai')] }, PLAN);
    expect(pair.plan.layout.cycleTime).toBe(32);
  });

  test('finds the fewest people for an output, or says that it is out of reach', async () => {
    const { study } = await designing();
    expect((await study('plan', { cycleTime: 40 }, PLAN)).plan.layout.stations).toHaveLength(2);
    expect((await study('plan', { cycleTime: 19 }, PLAN)).plan.conflict.reason).toBe(
      'CYCLE_TIME_TOO_SHORT',
    );
  });

  test("runs the paper's variants, which refuse rules that they lack", async () => {
    const method = { name: 'PAPER_EXACT', strategy: 'MLB', direction: 'FORWARD' };
    const { study } = await designing();
    expect(await study('plan', { method }, `method ${PLAN}`)).toMatchObject({
      method: 'PAPER_EXACT',
      plan: { status: 'OPTIMAL', layout: { cycleTime: 20 } },
    });
    const { engineer, lineId } = await designing({
      rules: [{ kind: 'MAX_TASKS', worker: 'Ben', count: 1 }],
    });
    expect((await engineer.attempt('planStudyStart', { lineId, method })).userErrors).toMatchObject(
      [{ code: 'PAPER_UNSUPPORTED_RULES', values: { kinds: ['MAX_TASKS'] } }],
    );
  });
});

describe('a scenario', () => {
  test('tries times, tasks and rules without touching the line', async () => {
    const { tryOut, study, id } = await designing();
    const cycleTimeWith = async (changes) => (await tryOut(changes)).plan.layout.cycleTime;
    const label = { id: 'label', name: 'Label', seconds: 30, afterIds: [id('Pack')] };

    expect(
      await cycleTimeWith({ times: [{ workerId: id('Ana'), taskId: id('Solder'), seconds: 5 }] }),
    ).toBe(17);
    expect(await cycleTimeWith({ addedTasks: [label] })).toBe(32);
    expect(await cycleTimeWith({ removedTaskIds: [id('Solder')] })).toBe(14);
    expect(
      await cycleTimeWith({
        addedRules: [{ kind: 'AT_STATION', workerIds: [id('Ana')], place: 'FIRST' }],
      }),
    ).toBe(32);
    expect((await study('plan', {}, PLAN)).plan.layout.cycleTime).toBe(20);
  });

  test('keeps the order around a task that it removes', async () => {
    const { tryOut, id } = await designing();
    const addedRules = [{ kind: 'TASK_AT_STATION', taskIds: [id('Base')], place: 'LAST' }];
    const { plan } = await tryOut({ removedTaskIds: [id('Solder')], addedRules });
    expect(plan.status).toBe('INFEASIBLE');
  });

  test('is refused with a loop, which it names', async () => {
    const { engineer, lineId, id } = await designing();
    const addedTasks = [
      { id: 'x', name: 'Glue', seconds: 1, afterIds: [id('Solder')], beforeIds: [id('Base')] },
    ];
    const { userErrors } = await engineer.attempt('scenarioCreate', {
      lineId,
      scenario: { name: 'Loop', addedTasks },
    });
    expect(userErrors[0].values.tasks.split(', ').sort()).toEqual(['Base', 'Glue', 'Solder']);
  });

  test('rounds seconds as the line does', async () => {
    const { engineer, lineId, id } = await designing();
    const scenario = {
      name: 'Halves',
      times: [{ workerId: id('Ana'), taskId: id('Base'), seconds: 1.005 }],
      addedRules: [{ kind: 'MAX_LOAD', workerIds: [id('Ana')], seconds: 1.005 }],
    };
    const selection = 'scenario { times { seconds } addedRules }';
    expect(await engineer.mutate('scenarioCreate', { lineId, scenario }, selection)).toMatchObject({
      scenario: { times: [{ seconds: 1.01 }], addedRules: [{ seconds: 1.01 }] },
    });
  });

  test("does not overwrite a colleague's edit", async () => {
    const { engineer, lineId } = await designing();
    const scenario = { name: 'One' };
    const created = await engineer.mutate(
      'scenarioCreate',
      { lineId, scenario },
      'scenario { id }',
    );
    const edit = { scenarioId: created.scenario.id, version: 1, scenario };
    await engineer.mutate('scenarioUpdate', edit);
    expect(codesOf(await engineer.attempt('scenarioUpdate', edit))).toEqual(['CHANGED_MEANWHILE']);
  });

  test('is no way around a required rule', async () => {
    const { tryOut, engineer, centreId } = await designing({
      rules: [{ kind: 'MAX_TASKS', worker: 'Cai', count: 1 }],
    });
    const rule = await api.db.rule.findFirst({ where: { centreId } });
    const { id: studyId } = await tryOut({ droppedRuleIds: [rule.id] });
    expect(codesOf(await engineer.attempt('studyAdopt', { studyId }))).toEqual([
      'NOT_VALID_FOR_LINE',
    ]);
  });
});

test('output is plotted against the number of people', async () => {
  const { crewSizes } = await (
    await designing()
  ).study('crewSizes', {}, 'crewSizes { layout { cycleTime } }');
  expect(crewSizes.map(({ layout }) => layout.cycleTime)).toEqual([62, 32, 20]);
});

describe('mornings start from', () => {
  const pair = { tasks: { Cut: [], Glue: ['Cut'] }, workers: { Ana: [100, 103], Ben: [103, 100] } };

  test('an adopted plan, until it is removed', async () => {
    const { tryOut, engineer, act, id, lineId } = await designing(pair);
    const { id: studyId } = await tryOut({
      addedRules: [{ kind: 'MUST_DO', workerIds: [id('Ben')], taskIds: [id('Cut')] }],
    });
    const shown = async () =>
      inWords((await act('lineRebalance', { lineId })).lines[0].periods[0].shown);

    await engineer.mutate('studyAdopt', { studyId });
    expect(await shown()).toBe('Ben: Cut | Ana: Glue');
    await engineer.mutate('baselineRemove', { lineId, kind: 'STANDARD' });
    expect(await shown()).toBe('Ana: Cut | Ben: Glue');
  });

  test('an adopted rotation, which gives each day another plan', async () => {
    const { study, engineer, act, today, date } = await designing(pair);
    const { id: studyId, rotation } = await study(
      'rotation',
      { periods: 2, outputLoss: 5 },
      'rotation { variety }',
    );
    expect(rotation.variety).toBe(4);

    await engineer.mutate('studyAdopt', { studyId });
    const shownOn = async (day) =>
      inWords((await act('dayPrepare', { date: day })).lines[0].periods[0].shown);
    expect(await shownOn(today)).not.toBe(await shownOn(date));
  });
});

test('training is suggested for a pair that is not measured, never for one that is barred', async () => {
  const workers = { ...lampLine.workers, Ben: [10, undefined, 14, 16], Dora: [9, undefined, 9, 9] };
  const rules = [{ kind: 'MUST_NOT_DO', worker: 'Dora', task: 'Solder' }];
  const { study, id } = await designing({ workers, rules });
  const { fragility } = await study(
    'fragility',
    { learntTime: 150 },
    'fragility { absences { workerIds status } training { workerId taskId seconds removedStops } }',
  );
  const stops = fragility.absences.filter(({ status }) => status === 'INFEASIBLE');
  expect(stops).toMatchObject([{ workerIds: [id('Ana')] }]);
  expect(fragility.training).toEqual([
    { workerId: id('Ben'), taskId: id('Solder'), seconds: 30, removedStops: [[id('Ana')]] },
  ]);
});
