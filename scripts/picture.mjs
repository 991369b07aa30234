// Draws docs/prompt.svg. It runs the prompt of the packed package in a terminal, and
// saves the screen as a picture.
//   npm run setup && node scripts/picture.mjs
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { SCRATCH_ENV, installInScratch, writeFiles } from './scratch.mjs';
import { KEY, Terminal } from './terminal.mjs';

const COLUMNS = 96;
// These three are in pixels.
const CELL_WIDTH = 8.4;
const LINE_HEIGHT = 19;
const MARGIN = 16;
const TEXT_COLOR = '#e6edf3';
/** The terminal's colours 0 to 8: black, red, green, yellow, blue, magenta, cyan, white and grey. */
const PALETTE = [
  '#484f58',
  '#ff7b72',
  '#3fb950',
  '#d29922',
  '#58a6ff',
  '#bc8cff',
  '#39c5cf',
  '#b1bac4',
  '#6e7681',
];

const installFolder = installInScratch(['@commitlint/cli@20']);
const cwd = path.join(installFolder, 'app');
const env = { ...SCRATCH_ENV, NO_COLOR: undefined, FORCE_COLOR: '1' };
const git = (...args) => execFileSync('git', args, { cwd, env });
const createManifest = (name) => `${JSON.stringify({ name, version: '1.2.3' }, null, 2)}\n`;
writeFiles(cwd, {
  'package.json': '{ "private": true, "workspaces": ["packages/*"] }\n',
  'packages/api/package.json': createManifest('api'),
  'packages/cli/package.json': createManifest('cli'),
  'commitlint.config.js':
    "module.exports = require('commitlint-config-commitpact').defineConfig({ scopes: ['api', 'cli'] });\n",
});
git('init', '-b', 'feature/ACME-7-export');
git('add', '-A');
git('commit', '-m', 'chore: ACME-1 start');
writeFiles(cwd, { 'packages/api/export.js': 'exports.toCsv = () => {};\n' });
git('add', '-A');

const command = [path.join(installFolder, 'node_modules/.bin/commitpact'), 'commit'];
const terminal = new Terminal(command, { cwd, env, columns: COLUMNS });
for (const question of ['type of change', 'SCOPE', 'TICKET']) await terminal.answer(question);
await terminal.see('SHORT');
await terminal.type(['Add the export.', KEY.enter]);
for (const question of ['LONGER', 'BREAKING', 'ISSUES']) await terminal.answer(question);
await terminal.see('stage it');
// Typing nothing only waits, so that the rest of the menu is drawn.
await terminal.type([]);
const rows = await terminal.rows();
terminal.stop();

const escapeXml = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/**
 * Each run of cells with the same style gets its own position, so that it is in
 * the right column with any font.
 */
function drawRow(row, rowIndex) {
  const runs = [];
  for (let column = 0; column < COLUMNS; column++) {
    const cell = row.getCell(column);
    const color = cell.isFgDefault() ? TEXT_COLOR : (PALETTE[cell.getFgColor()] ?? TEXT_COLOR);
    const style = `fill="${color}"${cell.isBold() ? ' font-weight="bold"' : ''}${cell.isDim() ? ' opacity=".6"' : ''}`;
    if (runs.at(-1)?.style !== style) runs.push({ style, column, text: '' });
    runs.at(-1).text += cell.getChars() || ' ';
  }
  const baseline = MARGIN + (rowIndex + 0.75) * LINE_HEIGHT;
  return runs
    .filter(({ text }) => text.trim() !== '')
    .map(({ style, column, text }) => {
      const x = (MARGIN + column * CELL_WIDTH).toFixed(1);
      return `<text x="${x}" y="${baseline}" ${style}>${escapeXml(text.trimEnd())}</text>`;
    });
}

const usedRows = rows.slice(0, rows.findLastIndex((row) => row.translateToString().trim() !== '') + 1);
const size = `width="${Math.ceil(2 * MARGIN + COLUMNS * CELL_WIDTH)}" height="${2 * MARGIN + usedRows.length * LINE_HEIGHT}"`;
fs.writeFileSync(
  new URL('../docs/prompt.svg', import.meta.url),
  [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} xml:space="preserve" style="white-space:pre" font-size="14" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace">`,
    `<rect ${size} rx="8" fill="#0d1117"/>`,
    ...usedRows.flatMap(drawRow),
    '</svg>\n',
  ].join('\n'),
);
