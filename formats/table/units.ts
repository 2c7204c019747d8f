import { fold } from '../names.ts';

const UNITS: readonly (readonly [RegExp, seconds: number])[] = [
  [
    /^(s|se[cgk]s?|seconds?|segundos?|segons?|second[ei]s?|sekund(en?|y|er)?|seconden|сек|秒|"|''|″|”)$/,
    1,
  ],
  [/^(mins?|minut(es?|os?|s|en|i)?|'|′|’)$/, 60],
  [/^(h|hrs?|hours?|horas?|hores|heures?|stunden?)$/, 3600],
  [/^(ms|milliseconds?|milisegundos?)$/, 0.001],
  [/^(cmin|centiminut(es|os))$/, 0.6],
  [/^tmu$/, 0.036],
];

/** How many seconds a unit such as "min" stands for. */
export function secondsPer(unit: string): number | undefined {
  const word = fold(unit).replace(/\.$/, '');
  return UNITS.find(([pattern]) => pattern.test(word))?.[1];
}
