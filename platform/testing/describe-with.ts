import { describe, test } from 'vitest';
import { excuseMissing, type Prerequisite } from './prerequisites.ts';

/** `describe` for tests that need Chromium, Redis or the benchmark data. `body` gets its path. */
export function describeWith(needed: Prerequisite, title: string, body: (path: string) => void) {
  const { path } = needed;
  if (path) describe(title, () => body(path));
  else test(title, ({ skip }) => skip(excuseMissing(needed, title)));
}
