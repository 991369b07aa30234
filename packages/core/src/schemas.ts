import * as v from 'valibot';
import { CommitpactError, getErrorSummary } from './errors.ts';
import { parseTemplate } from './header/template.ts';
import type {
  ApiOptions,
  CommitpactOptions,
  SkipOptions,
  TicketOptions,
  VersionFileEntry,
  VersionOptions,
} from './options.ts';
import { nearestName } from './text.ts';

/** Like a strict object, but an unknown key is answered with the nearest known one. */
function options<Entries extends v.ObjectEntries>(entries: Entries): v.GenericSchema {
  const names = Object.keys(entries);
  return v.pipe(
    v.custom((input) => !Array.isArray(input), 'must be an object, not a list'),
    v.partial(
      v.strictObject(entries, (issue) =>
        issue.expected === 'never'
          ? `is an unknown option; did you mean "${nearestName(String(issue.input), names)}"?`
          : `must be an object, not ${issue.received}`,
      ),
    ),
  );
}

/** Turns what `attempt` throws into the option's error. */
export function checkWith<Input>(attempt: (input: Input) => unknown): v.RawCheckAction<Input> {
  return v.rawCheck(({ dataset, addIssue }) => {
    try {
      if (dataset.typed) attempt(dataset.value);
    } catch (error) {
      addIssue({ message: `cannot be used: ${getErrorSummary(error)}` });
    }
  });
}

/** `first` for input of that type, so that an error speaks of one form only. `forms` are for the JSON Schema. */
function either(
  type: 'string' | 'boolean',
  first: v.GenericSchema,
  second: v.GenericSchema,
): v.GenericSchema {
  const schema = v.lazy((input) => (typeof input === type ? first : second));
  return Object.assign(schema, { forms: [first, second] });
}

function checkPattern(pattern: string | RegExp): void {
  if (new RegExp(pattern).test('')) throw new Error('it matches empty text, so every message would pass');
}

const word = v.pipe(v.string(), v.regex(/\S/, 'may not be empty'));
const words = v.array(word);
const pattern = v.pipe(v.union([word, v.instance(RegExp)]), checkWith(checkPattern));

const FILE_ENTRIES = {
  filename: word,
  type: word,
  updater: v.union([word, v.looseObject({ readVersion: v.function(), writeVersion: v.function() })]),
};

function versionFiles(entry: v.GenericSchema): v.GenericSchema {
  const named = v.pipe(
    entry,
    v.check((given) => 'filename' in (given as object), 'needs a filename'),
    v.metadata({ required: ['filename'] }),
  );
  return v.array(either('string', word, named));
}

export const RULE_SCHEMAS = {
  ticket: options({
    projects: words,
    pattern,
    position: v.picklist(['anywhere', 'before-type', 'scope', 'before-subject', 'after-subject', 'footer']),
    types: words,
    matchBranch: v.boolean(),
    required: v.boolean(),
  } satisfies Record<keyof TicketOptions, v.GenericSchema>),
  version: options({
    strategy: v.picklist(['commit', 'branch', 'release', 'changeset']),
    scheme: v.picklist(['calver']),
    releasePattern: pattern,
    required: v.boolean(),
    bumps: v.record(v.string(), v.picklist(['none', 'patch', 'minor', 'major'])),
    allowLarger: v.boolean(),
    zeroMajor: v.picklist(['shift', 'strict', 'either']),
    files: versionFiles(options(FILE_ENTRIES)),
    base: word,
    ignorePaths: words,
    tagPrefix: v.string(),
  } satisfies Record<keyof VersionOptions, v.GenericSchema>),
  skip: options({
    keywords: options({ version: word, ticket: word, api: word }),
    requireReason: v.boolean(),
    forbidOnBranches: words,
    forbidOnBreaking: v.boolean(),
  } satisfies Record<keyof SkipOptions, v.GenericSchema>),
  api: options({
    entries: words,
    ignore: words,
    routes: v.boolean(),
    requireFeat: v.boolean(),
    strict: v.boolean(),
  } satisfies Record<keyof ApiOptions, v.GenericSchema>),
};

/** The options of each rule, by its key in `defineConfig`. */
export interface RuleOptions {
  ticket: TicketOptions;
  version: VersionOptions;
  skip: SkipOptions;
  api: ApiOptions;
}

const orSwitch = (schema: v.GenericSchema): v.GenericSchema => either('boolean', v.boolean(), schema);

const COMMITLINT_KEYS = [
  'extends',
  'formatter',
  'rules',
  'parserPreset',
  'ignores',
  'defaultIgnores',
  'plugins',
  'helpUrl',
  'prompt',
];

const PLAIN_ENTRIES = { ignoreAuthors: words, header: v.pipe(word, checkWith(parseTemplate)) };

export const PLAIN_SCHEMA = options(PLAIN_ENTRIES);

const CONFIG_SCHEMA = options({
  ...Object.fromEntries(COMMITLINT_KEYS.map((key) => [key, v.unknown()])),
  types: v.array(either('string', word, v.looseObject({ value: word, name: v.optional(v.string()) }))),
  scopes: words,
  ...PLAIN_ENTRIES,
  ticket: orSwitch(RULE_SCHEMAS.ticket),
  version: orSwitch(RULE_SCHEMAS.version),
  skip: orSwitch(RULE_SCHEMAS.skip),
  api: orSwitch(RULE_SCHEMAS.api),
} satisfies Record<keyof CommitpactOptions, v.GenericSchema>);

/** Throws the first fault of `input`, with its path below `root`. `source` says where the user wrote it. */
export function assertValid(schema: v.GenericSchema, input: unknown, source: string, root = ''): void {
  const [issue] = v.safeParse(schema, input, { abortEarly: true, message: describeIssue }).issues ?? [];
  if (!issue) return;
  const steps = (issue.path ?? []).map(({ key }) =>
    typeof key === 'number' ? `[${key}]` : `.${String(key)}`,
  );
  const path = (root + steps.join('')).replace(/^\./, '') || 'its value';
  throw new CommitpactError(`${source}: ${path} ${issue.message}`);
}

function describeIssue({ expected, received }: v.BaseIssue<unknown>): string {
  if (received === 'undefined') return 'is missing; add it, or check its spelling';
  const wanted = (expected ?? 'valid')
    .replace(/^\((.*)\)$/, '$1')
    .replaceAll(' | ', ' or ')
    .replace(/\bArray\b/, 'a list')
    .replace(/\bObject\b/, 'an object')
    .replace(/\bboolean\b/, 'true or false')
    .replace(/\b(string|number|RegExp)\b/g, 'a $1');
  return `must be ${wanted}, not ${received}`;
}

export function checkRuleOptions<Key extends keyof RuleOptions>(
  key: Key,
  input: unknown,
  ruleName: string,
): RuleOptions[Key] {
  assertValid(RULE_SCHEMAS[key], input ?? {}, 'commitlint config', `rules.${ruleName}`);
  return input ?? {};
}

/** `source` is the function that was given them. */
export function checkConfigOptions(input: unknown, source: string): void {
  assertValid(CONFIG_SCHEMA, input, source);
}

export function checkPlainOptions(input: unknown, ruleName: string): void {
  assertValid(PLAIN_SCHEMA, input, 'commitlint config', `rules.${ruleName}`);
}

/** The keys of standard-version's settings that bear on us. */
export interface StandardVersionSettings {
  packageFiles?: readonly VersionFileEntry[];
  bumpFiles?: readonly VersionFileEntry[];
  tagPrefix?: string;
  releaseCommitMessageFormat?: string;
}

/** The file is another tool's, so keys that we do not know are no fault. */
const releaseFiles = versionFiles(v.partial(v.looseObject(FILE_ENTRIES)));

const RELEASE_SCHEMA = v.partial(
  v.looseObject({
    packageFiles: releaseFiles,
    bumpFiles: releaseFiles,
    tagPrefix: v.string(),
    releaseCommitMessageFormat: v.string(),
  }),
);

export function validateStandardVersionSettings(input: unknown, file: string): StandardVersionSettings {
  assertValid(RELEASE_SCHEMA, input, file);
  return input as StandardVersionSettings;
}
