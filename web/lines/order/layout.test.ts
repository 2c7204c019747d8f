import { expect, test } from 'vitest';
import { isDrawable, layOut, NODE_SIZE } from './layout.ts';

const task = (id, ...predecessorIds) => ({ id, predecessorIds });

test('a task is drawn below those that it waits for, and no two overlap', () => {
  const loose = ['f', 'g', 'h', 'i', 'j'].map((id) => task(id));
  const tasks = [task('d', 'b', 'c'), task('a'), task('b', 'a'), task('c', 'a'), ...loose];
  const { nodes, precedences } = layOut(tasks, null);
  const centres = Object.fromEntries(nodes.map(({ task, centre }) => [task.id, centre]));
  expect(precedences).toHaveLength(4);
  for (const { beforeId, afterId } of precedences) {
    expect(centres[beforeId].y).toBeLessThan(centres[afterId].y);
  }
  for (const { centre: a } of nodes) {
    const touching = nodes.filter(
      ({ centre: b }) =>
        Math.abs(a.x - b.x) < NODE_SIZE.width && Math.abs(a.y - b.y) < NODE_SIZE.height,
    );
    expect(touching).toHaveLength(1);
  }
});

test('a long line is drawn around one task', () => {
  const chain = Array.from({ length: 1000 }, (_, index) =>
    index === 0 ? task('0') : task(`${index}`, `${index - 1}`),
  );
  expect(isDrawable(chain)).toBe(false);
  expect(layOut(chain, '500').nodes.map(({ task }) => task.id)).toEqual(['499', '500', '501']);
});
