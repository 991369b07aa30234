// What standard-version and commit-and-tag-version do with the settings of a project.
import { isPlainObject } from '../../formats/data.ts';
import type { PlainObject } from '../../formats/data.ts';
import { findCommandFlags } from '../command-line.ts';
import type { SettingsFiles, ToolBehaviour } from '../model.ts';
import {
  createPresetLevels,
  explainUnknownPreset,
  findBumpPreset,
  readPresetSetting,
} from '../preset-levels.ts';
import type { BumpPreset } from '../preset-levels.ts';
import { VERSIONRC_FILES, VERSIONRC_MANIFEST_KEYS, mergeStandardVersionSettings } from './settings.ts';
import type { StandardVersionSetup } from './setup.ts';

const FORK = 'commit-and-tag-version';
const ORIGINAL = 'standard-version';
const NEWEST_MAJOR = 13;
const DEFAULT_PRESET = 'conventional-changelog-conventionalcommits';
/** The command, but not the same word in `npm install standard-version`. */
const createCommandPattern = (name: string): RegExp =>
  new RegExp(String.raw`(?<!\b(?:i|install|add)\b[^&;|]*)(?<![\w-])${name}(?:@\S+)?(?=["'\s]|$)`);

export async function loadStandardVersionBehaviour(files: SettingsFiles): Promise<ToolBehaviour | undefined> {
  const name = findToolName(files);
  const commands = findCommandFlags(files, createCommandPattern(name)).map(expandShortFlags);
  // A project often has more scripts for special releases. The plain one shows what the tool does by itself.
  const flags =
    commands.find((command) => !command.releaseAs && !command.prerelease && !command.firstRelease) ??
    commands.find((command) => !command.releaseAs) ??
    commands[0];
  const file =
    typeof flags?.config === 'string' ? flags.config : VERSIONRC_FILES.find((each) => files.exists(each));
  const fileSettings = mergeStandardVersionSettings(
    files.manifest,
    file === undefined ? undefined : { name: file, exported: await files.load(file) },
  );
  const settings = { ...fileSettings, ...flags } as StandardVersionSetup['settings'];
  const skipsBump = settings['skip.bump'] ?? (settings.skip as PlainObject | undefined)?.bump;
  if (settings.releaseAs || skipsBump) return undefined;

  const hasManifestSettings = VERSIONRC_MANIFEST_KEYS.some((key) => key in files.manifest);
  const identity = { name, settingsFile: file ?? (hasManifestSettings ? 'package.json' : undefined) };
  const tagOptions = settings.tagPrefix === undefined ? {} : { tagPrefix: settings.tagPrefix };
  const presetName = readPresetSetting(settings.preset ?? DEFAULT_PRESET).name;
  const preset = findBumpPreset(presetName);
  if (!preset) return { ...identity, options: tagOptions, unsupported: explainUnknownPreset(presetName) };

  // The fork continues the numbers of standard-version, whose last major version is 9.
  const major = name === FORK ? (files.getMajorVersion(FORK) ?? NEWEST_MAJOR) : 9;
  const setup = resolveSetup(settings, preset, major, identity.settingsFile);
  const levels = createPresetLevels(setup.rules);
  return {
    ...identity,
    ...levels,
    options: { ...levels.options, ...tagOptions },
    presetSetting: 'preset',
    smallestRelease: setup.alwaysReleases ? 'patch' : undefined,
    forecast: async (history) =>
      (await import('./forecast.ts')).forecastStandardVersion(setup, files, history),
  };
}

function findToolName(files: SettingsFiles): string {
  const isNamedIn = (text: string): string | undefined =>
    [FORK, ORIGINAL].find((name) => text.includes(name));
  const { scripts, ...otherKeys } = files.manifest;
  const commands = Object.values(Object(scripts) as PlainObject).join('\n');
  return isNamedIn(commands) ?? isNamedIn(JSON.stringify(otherKeys)) ?? isNamedIn(files.readCiText()) ?? FORK;
}

function expandShortFlags({ r, p, f, t, c, ...flags }: PlainObject): PlainObject {
  const {
    releaseAs = r,
    prerelease = p,
    firstRelease = f,
    tagPrefix = t,
    config = c,
    packageFiles,
    ...others
  } = flags;
  const expanded = {
    ...others,
    releaseAs,
    prerelease,
    firstRelease,
    config,
    // A flag without a value is read as `true`. For the prefix, it means an empty text.
    tagPrefix: tagPrefix === true ? '' : tagPrefix,
    packageFiles: packageFiles && [packageFiles],
  };
  return Object.fromEntries(Object.entries(expanded).filter(([, value]) => value !== undefined));
}

function resolveSetup(
  settings: StandardVersionSetup['settings'],
  preset: BumpPreset,
  major: number,
  settingsFile: string | undefined,
): StandardVersionSetup {
  const isVersion13OrLater = major >= 13;
  const isFork = major > 9;
  const isDefaultPreset = !settings.preset || (isVersion13OrLater && settings.preset === DEFAULT_PRESET);
  const presetOptions = isDefaultPreset ? settings : readPresetSetting(settings.preset).options;
  const skipsChores = isFork && settings.noBumpWhenEmptyChanges === true;
  // In these cases, the tool's own code chooses the level, and not the code of the preset.
  const toolDecides = skipsChores || (isVersion13OrLater && presetOptions !== undefined);
  const isPlainAngular = preset === 'angular' && !toolDecides;
  // The tool passes `preMajor` only to a preset that is an object. Our own preset reads the settings by itself.
  const preMajorSource = presetOptions ?? (preset === 'commitpact' && !toolDecides ? settings : undefined);
  const knowsPreMajor = preMajorSource !== undefined && !isPlainAngular;
  // Version 10 of this preset releases a revert, but no chores.
  const isStrictPreset = isVersion13OrLater && preset === 'conventionalcommits' && !toolDecides;
  const parserOpts = [isVersion13OrLater && settings.parser, isFork && settings.parserOpts].filter(
    isPlainObject,
  );
  return {
    settings,
    rules: {
      preset,
      parserOpts: Object.assign({}, ...parserOpts) as PlainObject,
      parserMajor: isVersion13OrLater ? 7 : 4,
      settingsFile,
      minorTypes: isPlainAngular ? ['feat'] : ['feat', 'feature'],
      patchTypes: skipsChores ? ['fix'] : ['fix', 'perf', ...(isStrictPreset ? ['revert'] : [])],
      preMajor: knowsPreMajor && preMajorSource.preMajor === true,
    },
    lowersBelowOne: knowsPreMajor,
    alwaysReleases: !skipsChores && !isStrictPreset,
    isVersion13OrLater,
  };
}
