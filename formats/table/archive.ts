import { Unzip, UnzipInflate, zipSync } from 'fflate';
import type { Findings } from '../findings/findings.ts';
import { inMegabytes, limits } from '../limits.ts';

/** Deflate gains at most a thousandfold, so one slice overshoots the limit by 8 MB at most. */
const SLICE_BYTES = 8192;
const MOST_PARTS = 2000;

/**
 * A workbook's XML parts in a fresh, uncompressed archive. Sizes are counted while unpacking, as
 * those that an archive declares may be false, and the parser is given only what was counted.
 */
export function repack(archive: Uint8Array, findings: Findings): Uint8Array {
  const { parts, isTooLarge, isDamaged } = unpack(archive);
  if (isTooLarge) {
    findings.refuse('WORKBOOK_TOO_LARGE', {}, { limit: inMegabytes(limits.unpackedBytes) });
  }
  if (isDamaged) findings.refuse('WORKBOOK_DAMAGED', {});
  if (!parts.has('xl/workbook.xml')) findings.refuse('UNSUPPORTED_WORKBOOK', {});
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

function unpack(archive: Uint8Array) {
  const parts = new Map<string, Uint8Array>();
  let unpackedBytes = 0;
  let started = 0;
  let finished = 0;

  const unzip = new Unzip((file) => {
    if (!/^(\[Content_Types\]\.xml|(_rels|xl)\/.*\.(xml|rels))$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      unpackedBytes += chunk.length;
      chunks.push(chunk);
      if (!isLast) return;
      parts.set(file.name, Buffer.concat(chunks));
      finished++;
    };
    started++;
    file.start();
  });
  unzip.register(UnzipInflate);

  const isTooLarge = () => unpackedBytes > limits.unpackedBytes || started > MOST_PARTS;
  try {
    for (let at = 0; at < archive.length && !isTooLarge(); at += SLICE_BYTES) {
      unzip.push(archive.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= archive.length);
    }
  } catch {
    return { parts, isTooLarge: isTooLarge(), isDamaged: true };
  }
  return { parts, isTooLarge: isTooLarge(), isDamaged: finished < started };
}
