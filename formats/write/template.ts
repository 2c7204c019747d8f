import { plainLine, type Line } from '../line.ts';
import { lineTable } from './line.ts';
import { writeCsv, writeWorkbook, type Language } from './table.ts';

const texts = {
  en: {
    tasks: ['Fold the box', 'Count the screws', 'Fill the box', 'Seal and label'],
    instruction: 'Twelve screws to a bag',
    workers: ['Worker A', 'Worker B', 'Worker C'],
    helpSheet: 'How to fill it in',
    help: [
      'Replace the example with your own line: a row per task, and a column per person.',
      'Under "After", list the tasks that must be done first, by their ID or their name.',
      'Write times in seconds (90).',
      'Write "no" where a person cannot do a task. Leave the cell empty if it is not measured yet.',
      'Write ~ before a time that is only an estimate (~30).',
      'The instruction and the standard time are optional.',
    ],
  },
  es: {
    tasks: ['Plegar la caja', 'Contar los tornillos', 'Llenar la caja', 'Cerrar y etiquetar'],
    instruction: 'Doce tornillos por bolsa',
    workers: ['Persona A', 'Persona B', 'Persona C'],
    helpSheet: 'Cómo rellenarla',
    help: [
      'Sustituye el ejemplo por tu línea: una fila por tarea y una columna por persona.',
      'En «Después de», indica las tareas que deben hacerse antes, por su ID o su nombre.',
      'Escribe los tiempos en segundos (90).',
      'Escribe «no» si una persona no puede hacer una tarea. Deja la celda vacía si aún no se ha medido.',
      'Escribe ~ delante de un tiempo que solo sea una estimación (~30).',
      'La instrucción y el tiempo estándar son opcionales.',
    ],
  },
} as const;

/** A small invented line to type over, which shows every kind of cell. */
export async function writeTemplate(
  format: 'xlsx' | 'csv',
  language: Language,
): Promise<Uint8Array> {
  const { helpSheet, help } = texts[language];
  const table = lineTable(example(language), language);
  if (format === 'csv') return writeCsv(table, language);
  return writeWorkbook([table, { name: helpSheet, rows: help.map((sentence) => [sentence]) }]);
}

function example(language: Language): Line {
  const { tasks, workers, instruction } = texts[language];
  const [fold, count, fill, seal] = tasks;
  const times = (...seconds: (number | null)[]) =>
    new Map(seconds.map((time, index) => [tasks[index] ?? '', time]));
  return plainLine(
    [
      { name: fold, after: [], standardTime: 15 },
      { name: count, after: [], standardTime: 25, instruction },
      { name: fill, after: [fold, count], standardTime: 10 },
      { name: seal, after: [fill], standardTime: 20 },
    ],
    [
      { name: workers[0], times: times(14, null, 12.5, 22) },
      { name: workers[1], times: times(20, 28, 11, 30), estimates: new Set([seal]) },
      { name: workers[2], times: times(18, 35, 16) },
    ],
  );
}
