import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { expect, test } from 'vitest';
import { messages } from './index.ts';

function argumentsOf(elements) {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    const branches = Object.values(element.options ?? {}).flatMap((option) => option.value);
    return [element.value, ...argumentsOf(element.children ?? branches)];
  });
}

/** The same tree, with each message replaced by the names of its arguments and tags. */
function outline(node) {
  if (typeof node === 'string') return new Set(argumentsOf(parse(node)));
  return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, outline(child)]));
}

test.each(Object.keys(messages.en))('%s has the same keys and arguments in Spanish', (feature) => {
  expect(outline(messages.es[feature])).toEqual(outline(messages.en[feature]));
});
