// Keeps the memory use low. When a range of commits is checked, each commit leaves type checkers behind.
// V8 would let them grow to a gigabyte before it collects them, so this module runs the garbage collector itself.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { once } from '@commitpact/core';

const MEBIBYTE = 2 ** 20;
/** How much garbage earlier comparisons may leave before it is collected. */
const MAX_GARBAGE = 64 * MEBIBYTE;
/** How much the heap may grow during one comparison. */
const MAX_GROWTH = 320 * MEBIBYTE;

const getGarbageCollector = once(() => {
  setFlagsFromString('--expose-gc');
  return runInNewContext('gc') as () => void;
});

/** The heap size at the start of the first comparison, or after the last clean-up between two comparisons. */
let baselineSize: number | undefined;

function getHeapSize(): number {
  return getHeapStatistics().used_heap_size;
}

function collectAndGetHeapSize(): number {
  getGarbageCollector()();
  return getHeapSize();
}

/** Frees the garbage of earlier comparisons. Returns a function that tells whether this one uses too much memory. */
export function watchHeap(): () => boolean {
  baselineSize ??= getHeapSize();
  if (getHeapSize() > baselineSize + MAX_GARBAGE) baselineSize = collectAndGetHeapSize();
  const limit = Math.min(baselineSize + MAX_GROWTH, getHeapStatistics().heap_size_limit * 0.8);
  return () => getHeapSize() > limit && collectAndGetHeapSize() > limit * 0.9;
}
