import { expect, test } from 'vitest';
import { nameRemover } from './names.ts';

test.each([
  ['Ana', [], 'Ana, Banana and Anaïs (Ana).', '[…], Banana and Anaïs ([…]).'],
  ['Ana', ['Ana Belén'], 'Ana Belén helps Ana', 'Ana Belén helps […]'],
  ['J. (Pepe) Gil', [], 'J. (Pepe) Gil, not Jo Pepe Gil', '[…], not Jo Pepe Gil'],
  ['Will Long', [], "Sits by Will, on Long's left.", "Sits by […], on […]'s left."],
  ['Will Long', [], 'Without Will', 'Without […]'],
  ['Inés Roig Sanz', [], 'Inés Roig le ayuda. ¿Mejor sin Inés?', '[…] le ayuda. ¿Mejor sin […]?'],
  ["Zoë O'Quill", [], "Calmer near O'Quill", 'Calmer near […]'],
  ['Elena Roig', ['Elena Mora'], 'Beside Elena or Roig', 'Beside Elena or […]'],
])('%s is removed where it stands for the worker', (name, otherNames, before, after) => {
  expect(nameRemover(name, otherNames).removeName(before)).toBe(after);
});

test.each([
  ['12', [], '12 units'],
  ['Will Long', [], 'Will need a break. Long tasks tire him, and he will say so.'],
  ['Dolores Paz', [], 'Motivo: Dolores de espalda.\n- Paz y silencio.'],
  ['Will Long', [], 'Mary Long visits, with Will Smith and Willa.'],
  ['April Green', ['Fit Green lid'], 'Review in April, with the Green lid.'],
  ['Ana B. Gil', [], 'Try plan B first'],
])('what only looks like %s stays', (name, otherNames, text) => {
  expect(nameRemover(name, otherNames).removeName(text)).toBe(text);
});
