import { writeCsv, type Language } from '../../formats/index.ts';
import { localTime } from '../../platform/calendar/dates.ts';
import { changeCentre } from '../../platform/centres/change.ts';
import type { Place, RuleKind } from '../../prisma/generated/client.ts';
import { ApiError } from '../graphql/errors.ts';
import type { CentreRoute } from '../http/routes.ts';
import { loadNames, namedRules, type NamedRule } from './named-rules.ts';

interface Words {
  readonly headings: readonly string[];
  /** What stands between the worker and the rest of the rule. Rules about tasks have no note. */
  readonly kinds: Partial<Record<RuleKind, string>>;
  readonly places: Record<Place, string>;
  readonly allLines: string;
  readonly required: string;
  readonly preferred: string;
}

const wordsIn: Record<Language, Words> = {
  en: {
    headings: ['Person', 'Rule', 'Line', 'Strength', 'From', 'Until', 'Review', 'Private note'],
    kinds: {
      MUST_DO: 'Always does',
      MUST_NOT_DO: 'Never does',
      AT_STATION: 'Station',
      MAX_TASKS: 'Most tasks',
      MAX_LOAD: 'Most seconds of work per unit',
      NEXT_TO: 'Next to',
      NOT_NEXT_TO: 'Not next to',
    },
    places: { FIRST: 'first', LAST: 'last', EITHER_END: 'either end', MIDDLE: 'neither end' },
    allLines: 'All lines',
    required: 'Required',
    preferred: 'Preferred',
  },
  es: {
    headings: [
      'Persona',
      'Regla',
      'Línea',
      'Carácter',
      'Desde',
      'Hasta',
      'Revisión',
      'Nota privada',
    ],
    kinds: {
      MUST_DO: 'Siempre hace',
      MUST_NOT_DO: 'Nunca hace',
      AT_STATION: 'Puesto',
      MAX_TASKS: 'Máximo de tareas',
      MAX_LOAD: 'Máximo de segundos de trabajo por unidad',
      NEXT_TO: 'Al lado de',
      NOT_NEXT_TO: 'No al lado de',
    },
    places: { FIRST: 'primero', LAST: 'último', EITHER_END: 'un extremo', MIDDLE: 'intermedio' },
    allLines: 'Todas las líneas',
    required: 'Obligatoria',
    preferred: 'Preferente',
  },
};

/** The private notes as CSV, each beside its rule. It takes `?workerId=` and `?language=en|es`. */
export const notesExportRoute: CentreRoute = {
  method: 'get',
  path: '/notes',
  access: 'note:read',
  async handle({ request: { query }, response, context, centreId, actor }) {
    const { workerId } = query;
    if (workerId !== undefined && typeof workerId !== 'string') {
      throw new ApiError('BAD_USER_INPUT', 'Give at most one workerId.');
    }
    const options = { centreId, action: 'notesExport', actor };
    const { centre, rules } = await changeCentre(context.platform, options, async (change) => {
      if (workerId !== undefined) {
        const worker = await change.db.worker.findUnique({ where: { id: workerId } });
        if (!worker) throw new ApiError('NOT_FOUND', 'There is no such worker in this centre.');
        change.audit({ workerIds: [workerId] });
      }
      const { db, centre } = change;
      return { centre, rules: await namedRules(db, await loadNames(db), workerId) };
    });

    const language = (query.language ?? centre.language.toLowerCase()) === 'es' ? 'es' : 'en';
    const words = wordsIn[language];
    const rows = rules.filter(({ note }) => note !== undefined).map((rule) => rowOf(rule, words));
    response
      .set('Cache-Control', 'no-store')
      .attachment(`taktful-private-notes-${localTime(centre).date}.csv`)
      .send(writeCsv({ name: 'notes', rows: [words.headings, ...rows] }, language));
  },
};

function rowOf(rule: NamedRule, words: Words): string[] {
  const { workers, tasks, station, count, seconds } = rule;
  const position = typeof station === 'string' ? words.places[station] : station;
  const object = workers[1] ?? tasks[0] ?? position ?? count ?? seconds ?? '';
  return [
    workers[0],
    `${words.kinds[rule.kind] ?? rule.kind}: ${object}`,
    rule.line ?? words.allLines,
    rule.preferred ? words.preferred : words.required,
    rule.startsOn,
    rule.endsOn,
    rule.reviewOn,
    rule.note,
  ].map((cell) => cell ?? '');
}
