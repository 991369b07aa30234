// Finds the places where CI runs release-please, and the settings that each of them passes to it.
import { getNestedValue, isPlainObject, loadDataParser } from '../../formats/data.ts';

/** One use of the GitHub action or of the command. */
export interface PleaseRun {
  /** The branch that the run releases, if it names one. */
  branch: string | undefined;
  /** The settings, under the names that they have in the config file. `config-file` and `path` are here too. */
  inputs: Readonly<Record<string, string>>;
}

type Inputs = Record<string, string>;

const ACTION_LINE = /^([ \t-]*)uses: *['"]?(googleapis|google-github-actions)\/release-please-action@(.*)/;
const COMMAND = /\brelease-please(?:@\S+)? +(?:release-pr|manifest-pr)\b((?:\\\r?\n|[^\n;&|])*)/g;
const FLAG = /--([a-z-]+)(?:[= ]+(?!--)("[^"]*"|'[^']*'|\$\{\{.*?\}\}|[^\s\\]+))?/g;
const SIMPLE_INPUT = /^ *([\w-]+): +(?:'([^']*)'|"([^"\\]*)"|([^\s'"|>&*[{#].*?))(?: +#.*)? *$/;

const FILE_INPUTS = ['config-file', 'manifest-file'];
/** Since version 4, the action ignores all other inputs that change a version. */
const CURRENT_INPUTS = ['release-type', 'path', 'include-component-in-tag', 'versioning', 'release-as'];
const ALL_INPUTS = [
  ...CURRENT_INPUTS,
  'bootstrap-sha',
  'bump-minor-pre-major',
  'bump-patch-for-minor-pre-major',
  'changelog-sections',
  'changelog-type',
  'component',
  'include-v-in-tag',
  'initial-version',
  'last-release-sha',
  'package-name',
  'prerelease',
  'prerelease-type',
  'pull-request-title-pattern',
  'tag-separator',
];
const CONFIG_NAMES = new Map([
  ['changelog-notes-type', 'changelog-type'],
  ['changelog-types', 'changelog-sections'],
  ['monorepo-tags', 'include-component-in-tag'],
  ['versioning-strategy', 'versioning'],
]);

/** Lists the runs that open a release pull request. A run that only creates tags does not choose a version. */
export async function findRuns(ciText: string): Promise<PleaseRun[]> {
  if (!ciText.includes('release-please')) return [];
  const lines = ciText.split(/\r?\n/).filter((line) => !/^\s*(?:#|$)/.test(line));
  const runs: PleaseRun[] = [];
  for (const [index, line] of lines.entries()) {
    const [, indent, owner, ref = ''] = ACTION_LINE.exec(line) ?? [];
    if (indent === undefined) continue;
    const inputs = await parseInputs(getWithBlock(lines, index, indent.length));
    if (inputs['skip-github-pull-request'] === 'true' || inputs.command === 'github-release') continue;
    // An action that is pinned to a commit usually has its version in a comment. The owner changed during version 4.
    const major = Number(/(?:^|#\D*?)v?(\d+)\b/.exec(ref)?.[1] ?? (owner === 'googleapis' ? 4 : 3));
    if (major < 4 && inputs.command?.startsWith('manifest')) delete inputs['release-type'];
    runs.push(createRun(inputs, major < 4 ? ALL_INPUTS : CURRENT_INPUTS));
  }
  for (const [, flags = ''] of lines.join('\n').matchAll(COMMAND))
    runs.push(createRun(parseFlags(flags), ALL_INPUTS));
  return runs;
}

function createRun(inputs: Inputs, knownNames: readonly string[]): PleaseRun {
  // With `release-type`, release-please does not read its config file. Without it, only that file counts.
  const names = inputs['release-type'] ? knownNames : FILE_INPUTS;
  const entries = Object.entries(inputs)
    .map(([name, value]) => [CONFIG_NAMES.get(name) ?? name, value] as const)
    .filter(([name, value]) => names.includes(name) && value !== '')
    // A variable in `release-as` is for runs that a person starts. It is empty in a normal run.
    .filter(([name, value]) => name !== 'release-as' || !value.includes('$'));
  return {
    branch: inputs['target-branch'] ?? inputs['default-branch'],
    inputs: Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b))),
  };
}

/** Returns the lines of the key `with`, in the step whose key `uses` is at this line and column. */
function getWithBlock(lines: readonly string[], usesIndex: number, column: number): string[] {
  const getIndent = (index: number): number => lines[index]?.search(/\S/) ?? -1;
  let index = usesIndex;
  while (getIndent(index) >= column) index--;
  do {
    const line = lines[index] ?? '';
    if (/^[ -]*with:/.exec(line)?.[0].length === column + 'with:'.length) {
      const block = [' '.repeat(column) + line.slice(column)];
      while (getIndent(++index) > column) block.push(lines[index] ?? '');
      return block;
    }
  } while (getIndent(++index) >= column);
  return [];
}

/** Loading the YAML parser would slow down every commit, so it is used only for more than `name: value` lines. */
async function parseInputs(block: readonly string[]): Promise<Inputs> {
  const [first = 'with:', ...rest] = block;
  const matches = rest.map((line) => SIMPLE_INPUT.exec(line));
  if (/with: *(?:#.*)?$/.test(first) && matches.every((match) => match !== null))
    return Object.fromEntries(matches.map(([, name = '', ...values]) => [name, values.join('')]));
  const parseYaml = await loadDataParser('yaml');
  try {
    const inputs = getNestedValue(parseYaml(block.join('\n')), 'with');
    const entries = Object.entries(isPlainObject(inputs) ? inputs : {});
    return Object.fromEntries(
      entries.map(([name, value]) => [
        name,
        typeof value === 'string' ? value.trim() : (JSON.stringify(value ?? undefined) ?? ''),
      ]),
    );
  } catch {
    // The block may use an anchor from another part of the file. Its values are unknown, like those of a variable.
    return { 'release-type': '$' };
  }
}

function parseFlags(text: string): Inputs {
  const flags = [...text.matchAll(FLAG)];
  return Object.fromEntries(
    flags.map(([, name = '', value = 'true']) => [name, value.replace(/^(['"])(.*)\1$/s, '$2')]),
  );
}
