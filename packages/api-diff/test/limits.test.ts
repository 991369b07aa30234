import { expect, test } from 'vitest';
import { WorkQueue } from '../src/compare/work-queue.ts';
import { WorkBudget } from '../src/program/budget.ts';
import { sidesOf } from './pairs/pair.ts';
import { diffOf, LIBRARY } from './trees.ts';

const many = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('\n');
const ENDLESS = `export type Pipe<T> = { id: Id; last: T } & { map<U>(): Pipe<[T, U]>; zip<U>(): Pipe<[U, T]> };
  ${many(50, (index) => `export declare function from${index}(): Pipe<${index}>;`)}`;
const CODES = `
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9⟦⟹ | 'x'⟧;
  type Codes<N extends number> = \`\${N}\${Digit}\${Digit}\${Digit}\${Digit}\`;`;
const LIMIT_REACHED = { reason: expect.stringContaining('reached its limit of work') };

function diffOfPair(source, entry = 'index.ts') {
  const { before, after } = sidesOf(source, entry);
  return diffOf({ ...LIBRARY, ...before }, after);
}

test('to export a type changes nothing that mentions it', async () => {
  const diff = await diffOfPair(`⟦⟹export ⟧type Id = string; ${ENDLESS}`);
  expect(diff).toMatchObject({ breaking: [], added: [{ name: 'Id' }], unchecked: [] });
});

test('a change within a type that unfolds without end is found once', async () => {
  const diff = await diffOfPair(`type Id = string⟦⟹ | number⟧; ${ENDLESS}`);
  expect(diff).toMatchObject({ breaking: [{ reason: 'Pipe.id may now be number' }], unchecked: [] });
});

test('when the work runs out, the plain findings are there and the rest is unchecked', async () => {
  const diff = await diffOfPair(`${CODES}
    ${many(100, (index) => `export declare function take${index}(code: Codes<${index}>): void;`)}
    export declare function load(⟦⟹id: string⟧): void;
    ⟦export const size = 1;⟧`);
  expect(diff.breaking.map(({ name }) => name)).toEqual(['load', 'size']);
  expect(diff.unchecked).toEqual([
    {
      file: 'src/index.ts',
      reason: expect.stringMatching(/reached its limit of work .* take\d+.* and \d+ more/),
    },
  ]);
});

test('a handle may gain a method, though the work ran out before the place that gives it out', async () => {
  const diff = await diffOfPair(`${CODES}
    export interface App { ${many(5, (index) => `route${index}(): void;`)} ⟦⟹close(): void;⟧ }
    export declare function register(app: App): void;
    ${many(100, (index) => `export declare function take${index}(code: Codes<${index}>): void;`)}
    export declare function create(): App;`);
  expect(diff).toMatchObject({ breaking: [], unchecked: [LIMIT_REACHED] });
});

test.each([
  ['union', `${CODES} export declare function code(): Codes<1>;`, []],
  [
    'set of overloads',
    many(2000, (index) => `export declare function on(name: '⟦a⟹b⟧${index}'): void;`),
    [LIMIT_REACHED],
  ],
  ['enum', `export enum Key { ${many(8000, (index) => `⟦A⟹B⟧${index},`)} }`, [LIMIT_REACHED]],
])('a huge %s gets an answer', async (_, source, unchecked) => {
  const diff = await diffOfPair(source);
  expect(diff.breaking[0]?.consumer).toContain('lib.');
  expect(diff.unchecked).toMatchObject(unchecked);
});

test('work that no budget counts is cut off, and given up with all that waits', () => {
  const agenda = new WorkQueue(new WorkBudget());
  const givenUp = [];
  const endless = () => {
    for (;;);
  };
  for (const name of ['first', 'second'])
    agenda.add({ stage: 'plain', isEdited: true, run: endless, onSkipped: () => givenUp.push(name) });
  agenda.run(50);
  expect(givenUp).toEqual(['first', 'second']);
});

test('a member put in front of an enum is one finding', async () => {
  const diff = await diffOfPair(`export enum Key { ⟦⟹None,⟧ ${many(40, (index) => `K${index},`)} }`);
  expect(diff.breaking).toMatchObject([
    {
      reason: expect.stringMatching(
        /^Key.K0 changed from 0 to 1 \(the same applies to Key.K1, .* and 31 more\)$/,
      ),
    },
  ]);
});

test('a bundle is not read', async () => {
  const diff = await diffOfPair(`⟦export const a = 1;⟧ /* ${'-'.repeat(500_000)} */`, 'index.js');
  expect(diff).toMatchObject({ breaking: [], unchecked: [{ reason: 'the file is too large to read' }] });
});
