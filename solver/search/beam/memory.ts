/** The memory for the levels of one pass. The system supplies only the pages that are used. */
export const PASS_BYTES = 64 * 2 ** 20;

let spare: ArrayBuffer | null = null;

/**
 * Lends the thread's one buffer, with whatever the last pass left in it. Buffers of each pass's
 * own would pile up, because a search makes too few objects to wake the garbage collector.
 */
export function withMemory<T>(use: (memory: ArrayBuffer) => T): T {
  const memory = spare ?? new ArrayBuffer(PASS_BYTES);
  spare = null;
  try {
    return use(memory);
  } finally {
    spare = memory;
  }
}
