import path from 'node:path';
import { expect, test } from 'vitest';
import { readInvocation } from '../src/plugin/invocation.ts';

test.each([
  ['/app/node_modules/.bin/commitlint', ['-e'], { mode: 'edit', messageFile: undefined }],
  [
    'C:\\app\\node_modules\\@commitlint\\cli\\cli.js',
    ['-E', 'FILE'],
    { mode: 'edit', messageFile: 'message' },
  ],
  [
    '/app/node_modules/commitlint/cli.js',
    ['--from=007', '-d', 'web'],
    { mode: 'range', from: '007', cwd: path.resolve('/app/web') },
  ],
  ['/app/node_modules/.bin/commitlint', ['-V'], { mode: 'stdin' }],
  ['/action/run.mjs', ['--edit'], { mode: 'api' }],
])('%s %j is known for what it is', (script, args, invocation) => {
  expect(readInvocation(['node', script, ...args], { FILE: 'message' }, '/app')).toMatchObject(invocation);
});
