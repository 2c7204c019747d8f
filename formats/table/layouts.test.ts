import { expect, test } from 'vitest';
import { readLine } from '../index.ts';
import { errorsOf, lineOf, outline, warningsOf } from '../testing/reading.ts';

const LINE = {
  after: { Glue: [], Cut: [], Press: ['Cut', 'Glue'] },
  times: { Ana: { Glue: 10.5, Cut: 90, Press: 0 }, Ben: { Glue: null, Press: 7 } },
};
const CLEAN = 'Task,After,Ana,Ben\nGlue,,10.5,-\nCut,,90,\nPress,"Glue, Cut",0,7\n';
const withIds = (after: string) =>
  `ID;Task;After;Ana;Ben\n1;Glue;;10.5;-\n2;Cut;;90;\n3;Press;${after};0;7`;

const layouts = {
  'a clean file': CLEAN,
  'pasted cells':
    'Task\tAfter\tAna\tBen\r\nGlue\t\t10.5\t-\r\nCut\t\t90\t\r\nPress\t"Glue\nCut"\t0\t7',
  'Spanish, with a title, empty rows and decimal commas':
    'Cajas;;;\n;;;\nTarea;Predecesoras;Ana;Ben\nGlue;;10,5;no\n;;;\nCut;;90;\nPress;Glue y Cut;0;7\n;;;',
  'German, with a total':
    'Nr.;Arbeitsschritt;Vorgänger;Ana;Ben\n1;Glue;;10,5;nein\n2;Cut;;90;\n3;Press;1,2;0;7\n;Summe;;100,5;7',
  'French, with a standard time':
    'N°;Tâche;Antériorité;Durée (s);Ana;Ben\nA;Glue;—;9;10,5;non\nB;Cut;;9;90;\nC;Press;A, B;9;0;7',
  'Polish, with a standard time':
    'Zadanie;Poprzedniki;Czas;Ana;Ben\nGlue;;9;10,5;nie\nCut;;9;90;\nPress;Glue, Cut;9;0;7',
  'a language that is not known':
    'Verk;Undanfari;Ana;Ben\nGlue;;10,5;-\nCut;;90;\nPress;Glue, Cut;0;7',
  'rows in any order, ids in any case, clock times and units':
    'ID\tTask name\tPredecessors\tAna\tBen\nT3\tPress\tt1 T2\t0\t7 s\nT2\tCut\t-\t00:01:30\t\nT1\tGlue\t\t0:10.5\tInf',
  'columns in any order': 'Ana,After,Ben,Task\n10.5,,-,Glue\n90,,,Cut\n0,Glue; Cut,7,Press',
  successors: 'Task,Next,Ana,Ben\nGlue,Press,10.5,-\nCut,Press,90,\nPress,,0,7',
  'a column per predecessor':
    'Task,Pred 1,Pred 2,Ana,Ben\nGlue,,,10.5,-\nCut,,,90,\nPress,Glue,Cut,0,7',
  'a range of ids': withIds('1-2'),
  "a project planner's links": withIds('1FS,2FS'),
  'ids that a spreadsheet made a number of': withIds('1.2'),
  "a script's output": `,Task,After,Ana,Ben\n0,Glue,[],10.5,inf\n1,Cut,[],90.0,\n2,Press,"['Glue', 'Cut']",0.0,7.0`,
  'columns of notes, weights and shares':
    'Station,Task,After,Ana,Ben,Weight (g),Done,Average,Notes\n1,Glue,,10.5,-,4,80%,10.5,ok\n1,Cut,,90,,5,90%,90,\n2,Press,Glue;Cut,0,7,6,5%,3.5,hard',
  'details above, sections inside and notes below':
    'Line:,Box\nDate:,2026-03-02\n\nTask,After,Ana,Ben\nPREPARATION,,,\nGlue,,10.5,-\nCut,,90,\n-- Assembly --,,,\nPress,Glue;Cut,0,7\n,,,\nTotal,,100.5,7\nMeasured in March,,,',
  'a group over the names':
    'Task,After,Workers,\n,,Ana,Ben\nGlue,,10.5,-\nCut,,90,\nPress,Glue;Cut,0,7',
  'a row of units': 'Task,After,Ana,Ben\n,,(min),(s)\nGlue,,0.175,-\nCut,,1.5,\nPress,Glue;Cut,0,7',
  'a row of units with dashes, and a full stop after a mark':
    'Task,After,Ana,Ben\n-,-,s,-\nGlue,,10.5,No.\nCut,,90,\nPress,Glue;Cut,0,7',
  'repeated headings': CLEAN.replace('Cut,,', 'Task,After,Ana,Ben\nCut,,'),
  'a declared separator': `sep=,\n${CLEAN}`,
  'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
  Markdown:
    '| Task | After | Ana | Ben |\n|---|---|---|---|\n| Glue | | 10.5 | - |\n| Cut | | 90 | |\n| Press | Glue, Cut | 0 | 7 |',
};

test.for(Object.entries(layouts))('reads the same line from %s', async ([, file]) => {
  expect(outline(await lineOf(file))).toEqual(LINE);
});

test('says nothing about a clean file', async () => {
  expect(await readLine(CLEAN)).toMatchObject({ findings: [], questions: [] });
});

test('takes a title for the name of the line', async () => {
  expect((await lineOf(`Gift box,,,\n${CLEAN}`)).name).toBe('Gift box');
});

test('takes a duration for no worker, and zero for a time', async () => {
  const line = await lineOf('id,name,duration,predecessors\n1,Glue,6,\n2,Look,0,1', { workers: 1 });
  expect(outline(line).times).toEqual({ W1: { Glue: 6, Look: 0 } });
});

test('takes people for people, whatever else their names mean', async () => {
  const names = ['Max', 'Tim', 'Ana Prior', 'Ben Price', 'Ana (S)', '7'];
  const { workers } = await lineOf(
    `Task,After,${names.join()}\nGlue,,1,2,3,4,5,6\nCut,Glue,2,3,4,5,6,7`,
  );
  expect(workers.map(({ name }) => name)).toEqual(names);
});

test('says what it left out', async () => {
  expect(await warningsOf('Task,After,Ana,Notes\nGlue,,1,ok\nTotal,,1,')).toMatchObject([
    { code: 'COLUMN_IGNORED', place: { column: 4 } },
    { code: 'ROW_IGNORED', place: { row: 3 } },
  ]);
});

test('follows corrections to rows and columns', async () => {
  const file = 'Task,Before,Ana,Batch\nGlue,Press,10,5\nPress,,4,5\nSpare,,1,1';
  expect(await errorsOf(file)).toMatchObject([{ code: 'COLUMN_UNCLEAR', place: { column: 2 } }]);
  const columns = [
    { column: 'before', role: 'SUCCESSORS' },
    { column: 4, role: 'IGNORED' },
  ] as const;
  expect(outline(await lineOf(file, { columns, skipRows: [4] }))).toEqual({
    after: { Glue: [], Press: ['Glue'] },
    times: { Ana: { Glue: 10, Press: 4 } },
  });
});
