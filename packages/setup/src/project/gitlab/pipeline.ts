// Reads `.gitlab-ci.yml` and the files that it includes, as far as that is possible without asking GitLab.
import { joinPath, getParentFolder } from '@commitpact/core';
import { isPlainObject, toStrings, getNestedValue } from '@commitpact/release';
import type { PlainObject } from '@commitpact/release';
import { tryParse } from '../data.ts';
import type { ProjectFiles } from '../files.ts';

export const GITLAB_FILE = '.gitlab-ci.yml';

export interface GitlabPipeline {
  config: PlainObject;
  /** The files in the repository that the config was read from. */
  sourceFiles: string[];
  /** False if the config includes something that we cannot read, such as a file of another project. */
  isComplete: boolean;
}

const createWorkflow = (...conditions: string[]): PlainObject => ({
  workflow: { rules: conditions.map((condition) => ({ if: condition })) },
});

/** The contents of GitLab's built-in templates that only set `workflow` rules. */
const TEMPLATES: PlainObject = {
  'Workflows/Branch-Pipelines.gitlab-ci.yml': createWorkflow('$CI_COMMIT_TAG', '$CI_COMMIT_BRANCH'),
  'Workflows/MergeRequest-Pipelines.gitlab-ci.yml': createWorkflow(
    '$CI_MERGE_REQUEST_IID',
    '$CI_COMMIT_TAG',
    '$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH',
  ),
};

/** Top-level keys that are not jobs. A key that starts with a dot is a hidden job, which never runs. */
const NON_JOB_KEY =
  /^(?:\..*|default|include|stages|variables|workflow|image|services|cache|before_script|after_script)$/;
/** How deeply GitLab allows `extends` and `!reference` to be nested. */
const MAX_DEPTH = 11;

export function readPipeline(files: ProjectFiles): GitlabPipeline {
  const sourceFiles: string[] = [];
  let isComplete = true;

  const skipUnreadable = (): PlainObject => {
    isComplete = false;
    return {};
  };
  const readFile = (file: string): PlainObject => {
    if (sourceFiles.includes(file)) return {};
    sourceFiles.push(file);
    // A file may start with a `spec:` header, which is a separate YAML document.
    const text = files.read(file)?.text.replace(/^(?:#.*\s+|---\s+)*spec:[^]*?\n---/, '') ?? '';
    const data = tryParse(files, 'yaml', text);
    // A main file that is missing or empty is a pipeline without jobs.
    if (file === GITLAB_FILE && data === null) return {};
    if (!isPlainObject(data)) return skipUnreadable();
    const includedConfigs = [data.include ?? []].flat().map(readInclude);
    return [...includedConfigs, data].reduce(mergeConfigs);
  };
  const readInclude = (include: unknown): PlainObject => {
    // We cannot know whether an include with rules applies.
    if (getNestedValue(include, 'rules') !== undefined) return skipUnreadable();
    const template = getNestedValue(TEMPLATES, String(getNestedValue(include, 'template')));
    if (isPlainObject(template)) return template;
    const [localPath] = toStrings(isPlainObject(include) ? include.local : include);
    // We also cannot read a URL, or a path with a variable.
    if (localPath === undefined || /\$|:\/\//.test(localPath)) return skipUnreadable();
    return expandGlob(files, localPath.replace(/^\.?\/+/, ''))
      .map(readFile)
      .reduce(mergeConfigs, {});
  };

  const config = readFile(GITLAB_FILE);
  return { config, sourceFiles, isComplete };
}

/** As in GitLab, maps are merged key by key, and all other values are replaced. */
function mergeConfigs(base: PlainObject, override: PlainObject): PlainObject {
  const entries = Object.entries(override).map(([key, value]) => {
    const baseValue = getNestedValue(base, key);
    const areBothMaps = isPlainObject(baseValue) && isPlainObject(value);
    return [key, areBothMaps ? mergeConfigs(baseValue, value) : value] as const;
  });
  return { ...base, ...Object.fromEntries(entries) };
}

/** In GitLab's globs, `**` can be part of a name. For example, `ci/**.yml` matches `ci/deep/a.yml`. */
function expandGlob(files: ProjectFiles, glob: string): string[] {
  if (!glob.includes('*')) return [glob];
  const source = glob.replace(/\*\*?|\W/g, (part) => ({ '**': '.*', '*': '[^/]*' })[part] ?? `\\${part}`);
  const pattern = new RegExp(`^${source}$`);
  const startFolder = getParentFolder(glob.slice(0, glob.indexOf('*')));
  const depth = glob.includes('**') ? MAX_DEPTH : glob.split('/').length;
  return listRecursively(files, startFolder, depth).filter((file) => pattern.test(file));
}

function listRecursively(files: ProjectFiles, folder: string, depth: number): string[] {
  if (depth === 0) return [];
  return files
    .list(folder)
    .filter((name) => name !== 'node_modules' && name !== '.git')
    .map((name) => joinPath(folder, name))
    .flatMap((child) => [child, ...listRecursively(files, child, depth - 1)]);
}

/** Merges each job with the jobs that it extends. A job is undefined if it extends one that we could not read. */
export function resolveJobs({ config }: GitlabPipeline): (PlainObject | undefined)[] {
  const resolveJob = (job: unknown, depth: number): PlainObject | undefined => {
    if (!isPlainObject(job) || depth > MAX_DEPTH) return undefined;
    const bases = toStrings(job.extends).map((name) => resolveJob(getNestedValue(config, name), depth + 1));
    // A missing base does not matter if the job has its own rules, because they replace the rules of the base.
    if (bases.includes(undefined) && job.rules === undefined) return undefined;
    return [...bases.filter(isPlainObject), job].reduce(mergeConfigs);
  };
  return Object.entries(config)
    .filter(([key]) => !NON_JOB_KEY.test(key))
    .map(([, job]) => resolveJob(job, 0));
}

/** Flattens nested lists of rules, and resolves each `!reference`. One that cannot be resolved gives undefined. */
export function flattenRules(config: PlainObject, rules: unknown, depth = 0): unknown[] {
  if (!Array.isArray(rules)) return [rules];
  if (depth > MAX_DEPTH) return [undefined];
  // The YAML parser reads `!reference [.base, rules]` as a plain list of strings.
  const isReference = rules.length > 0 && rules.every((item) => typeof item === 'string');
  const items = isReference ? [getNestedValue(config, ...toStrings(rules))] : rules;
  return items.flatMap((item) => flattenRules(config, item, depth + 1));
}
