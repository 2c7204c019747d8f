import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { inCheckout } from './checkout.js';

const NOT_A_SOURCE =
  /^\.|^(node_modules|generated|testing|fixtures|next-env\.d\.ts)$|\.test\.|\.(md|tsbuildinfo)$/;

function* sourceFiles(source) {
  const stats = fs.statSync(inCheckout(source), { throwIfNoEntry: false });
  if (stats?.isFile()) yield source;
  if (!stats?.isDirectory()) return;
  for (const name of fs.readdirSync(inCheckout(source)).sort()) {
    if (!NOT_A_SOURCE.test(name)) yield* sourceFiles(path.join(source, name));
  }
}

/** Hashes contents, not dates, so that switching branches and back rebuilds nothing. */
export function fingerprint(sources) {
  const hash = createHash('sha1');
  for (const file of sources.flatMap((source) => [...sourceFiles(source)])) {
    hash.update(`${file}\0`).update(fs.readFileSync(inCheckout(file)));
  }
  return hash.digest('hex');
}

/**
 * Calls `build` unless the folder `output` was built from exactly these sources. The stamp lives in
 * the output, so deleting the folder forgets it, and is written last, so a broken build has none.
 */
export async function whenStale({ sources, output }, build) {
  const stamp = inCheckout(output, '.sources');
  const current = fingerprint(sources);
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === current) return;
  fs.rmSync(stamp, { force: true });
  await build();
  fs.writeFileSync(stamp, current);
}
