/** Enough to keep git busy, and few enough for what the tasks read to stay in the caches. */
const AT_ONCE = 64;

/** Gives a queue whose tasks run in their order, a few at a time. A task must not wait for a later one. */
export function createTaskQueue(): <Value>(task: () => Promise<Value>) => Promise<Value> {
  const waiting: ((() => Promise<void>) | undefined)[] = [];
  let [workers, next] = [0, 0];
  const work = async (): Promise<void> => {
    workers++;
    for (let task; (task = waiting[next]); await task()) waiting[next++] = undefined;
    if (--workers === 0) next = waiting.length = 0;
  };
  return (task) =>
    new Promise((resolve, reject) => {
      waiting.push(() => task().then(resolve, reject));
      if (workers < AT_ONCE) void work();
    });
}

/** `Promise.all` over `items` in turn. An item is taken only when there is room, and none after a failure. */
export async function mapConcurrently<Item, Result>(
  items: Iterable<Item>,
  task: (item: Item) => Promise<Result>,
  onProgress?: (done: number) => void,
): Promise<Result[]> {
  const results: Result[] = [];
  const rest = (function* () {
    yield* items;
  })();
  let [next, done] = [0, 0];
  const work = async (): Promise<void> => {
    for (const item of rest) {
      results[next++] = await task(item);
      onProgress?.(++done);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}
