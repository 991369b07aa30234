// `.gitlab-ci.yml` with what it includes, as far as that can be known without asking GitLab.
import { joinPath, getParentFolder } from '@commitpact/core';
import { isPlainObject, toStrings, getNestedValue } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { tryParse } from '../data.ts';
import type { ProjectFiles } from '../files.ts';

export const GITLAB_FILE = '.gitlab-ci.yml';

export interface GitlabPipeline {
  config: PlainObject;
  /** The repository's files that it was read from. */
  sourceFiles: string[];
  /** False if it includes what we cannot read, such as a file of another project. */
  isComplete: boolean;
}

const workflowOf = (...conditions: string[]): PlainObject => ({
  workflow: { rules: conditions.map((condition) => ({ if: condition })) },
});

/** GitLab's templates that only say when pipelines run. */
const TEMPLATES: PlainObject = {
  'Workflows/Branch-Pipelines.gitlab-ci.yml': workflowOf('$CI_COMMIT_TAG', '$CI_COMMIT_BRANCH'),
  'Workflows/MergeRequest-Pipelines.gitlab-ci.yml': workflowOf(
    '$CI_MERGE_REQUEST_IID',
    '$CI_COMMIT_TAG',
    '$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH',
  ),
};

const KEYWORDS =
  /^(?:\..*|default|include|stages|variables|workflow|image|services|cache|before_script|after_script)$/;
/** GitLab's limit for `extends` and for `!reference`. */
const MAX_DEPTH = 11;

export function readPipeline(files: ProjectFiles): GitlabPipeline {
  const sources: string[] = [];
  let isWhole = true;
  const unread = (): PlainObject => ((isWhole = false), {});

  const readFile = (file: string): PlainObject => {
    if (sources.includes(file)) return {};
    sources.push(file);
    const text = files.read(file)?.text;
    // A header that declares inputs is a document of its own.
    const data = tryParse(files, 'yaml', text?.replace(/^(?:#.*\s+|---\s+)*spec:[^]*?\n---/, '') ?? '');
    if (!isPlainObject(data)) return file === GITLAB_FILE && data === null ? {} : unread();
    return [...[data.include ?? []].flat().map(readInclude), data].reduce(merged);
  };
  const readInclude = (entry: unknown): PlainObject => {
    // It may or may not be included.
    if (getNestedValue(entry, 'rules') !== undefined) return unread();
    const template = getNestedValue(TEMPLATES, String(getNestedValue(entry, 'template')));
    if (isPlainObject(template)) return template;
    const [local] = toStrings(isPlainObject(entry) ? entry.local : entry);
    if (local === undefined || /\$|:\/\//.test(local)) return unread();
    return filesMatching(files, local.replace(/^\.?\/+/, ''))
      .map(readFile)
      .reduce(merged, {});
  };
  return { config: readFile(GITLAB_FILE), sourceFiles: sources, isComplete: isWhole };
}

/** Maps are merged, and everything else is replaced. */
function merged(base: PlainObject, over: PlainObject): PlainObject {
  const entries = Object.entries(over).map(([key, value]) => {
    const below = getNestedValue(base, key);
    return [key, isPlainObject(below) && isPlainObject(value) ? merged(below, value) : value] as const;
  });
  return { ...base, ...Object.fromEntries(entries) };
}

/** Unlike in most globs, `**` need not be a whole segment here. */
function filesMatching(files: ProjectFiles, glob: string): string[] {
  if (!glob.includes('*')) return [glob];
  const source = glob.replace(/\*\*?|\W/g, (part) => ({ '**': '.*', '*': '[^/]*' })[part] ?? `\\${part}`);
  const below = (folder: string, depth: number): string[] =>
    (depth === 0 ? [] : files.list(folder))
      .filter((name) => name !== 'node_modules' && name !== '.git')
      .flatMap((name) => [joinPath(folder, name), ...below(joinPath(folder, name), depth - 1)]);
  const depth = glob.includes('**') ? MAX_DEPTH : glob.split('/').length;
  const pattern = new RegExp(`^${source}$`);
  return below(getParentFolder(glob.slice(0, glob.indexOf('*'))), depth).filter((file) => pattern.test(file));
}

/** Each job with what it extends. Undefined stands for one that extends what we have not read. */
export function resolveJobs({ config }: GitlabPipeline): (PlainObject | undefined)[] {
  const extended = (job: unknown, depth: number): PlainObject | undefined => {
    if (!isPlainObject(job) || depth > MAX_DEPTH) return undefined;
    const bases = toStrings(job.extends).map((name) => extended(getNestedValue(config, name), depth + 1));
    // Rules of its own replace whatever the missing base has.
    if (bases.includes(undefined) && job.rules === undefined) return undefined;
    return [...bases.filter(isPlainObject), job].reduce(merged);
  };
  return Object.entries(config)
    .filter(([name]) => !KEYWORDS.test(name))
    .map(([, job]) => extended(job, 0));
}

/** A flat list of rules. A `!reference` reads as a list of keys, and is undefined if it leads nowhere. */
export function flattenRules(config: PlainObject, rules: unknown, depth = 0): unknown[] {
  if (!Array.isArray(rules)) return [rules];
  if (depth > MAX_DEPTH) return [undefined];
  const isReference =
    rules.length > 0 && toStrings(rules).length === rules.length && !rules.some(Array.isArray);
  return (isReference ? [getNestedValue(config, ...toStrings(rules))] : rules).flatMap((each) =>
    flattenRules(config, each, depth + 1),
  );
}
