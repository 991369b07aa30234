// The model of release-please in one project.
import { CommitpactError } from '@commitpact/core';
import type { VersionOptions } from '@commitpact/core';
import type { SettingsFiles, ToolBehaviour } from '../model.ts';
import { parseMessage, splitMessages } from './entries.ts';
import { getEntriesLevel, listMeantEntries } from './levels.ts';
import { findOwner, getComponent, getTagPrefix, isExcluded, loadSettings } from './settings.ts';
import type { PleasePackage, PleaseSettings } from './settings.ts';
import { convertTitleToPattern } from './titles.ts';
import { getFixedLevel } from './versions.ts';

export async function loadPleaseBehaviour(files: SettingsFiles): Promise<ToolBehaviour | undefined> {
  const settings = await loadSettings(files);
  if (!settings) return undefined;
  if ('unsupported' in settings)
    return { settingsFile: settings.configFile, unsupported: settings.unsupported };

  // If the package is not known, the message could be for any package.
  const selectPackages = (folder: string | undefined): readonly PleasePackage[] => {
    const owner = folder === undefined ? undefined : findOwner(settings, `${folder}/`);
    return owner ? [owner] : settings.packages;
  };
  return {
    settingsFile: settings.configFile,
    options: getVersionOptions(settings, files),
    getLevel: (message, folder) => getEntriesLevel(listMeantEntries(message), selectPackages(folder)),
    readCommit(text, folder) {
      const messages = splitMessages(text).map(parseMessage);
      return {
        level: getEntriesLevel(messages.flat(), selectPackages(folder)),
        isUnreadable: messages[0]?.length === 0,
      };
    },
    ignoresPath: (file, folder) => selectPackages(folder).every((pkg) => isExcluded(pkg, file)),
    async forecast(history) {
      // Another branch, such as 1.x, may have its own CI job.
      const branchSettings = (await loadSettings(files, history.branch)) ?? settings;
      if ('unsupported' in branchSettings) throw new CommitpactError(branchSettings.unsupported);
      return (await import('./forecast.ts')).forecastReleases(branchSettings, history);
    },
  };
}

function getVersionOptions({ packages, plugins }: PleaseSettings, files: SettingsFiles): VersionOptions {
  const folders = packages.map(({ folder }) => folder.replace(/[*?!()[\]{}]/g, '\\$&')).filter(Boolean);
  const tagPrefix = findRootTagPrefix(packages, files);
  const titles = new Set(packages.map(({ titlePattern }) => titlePattern));
  const releasePattern = [...titles].flatMap((title) => convertTitleToPattern(title) ?? []).join('|');
  // In these cases, the size of a release does not follow from the package's own commits.
  const hasOtherCauses =
    packages.some(({ releaseAs }) => releaseAs) || plugins.some(({ type }) => type === 'linked-versions');
  return {
    zeroMajor: getZeroMajor(packages),
    ...(folders.length > 0 && { packages: folders }),
    ...(tagPrefix !== undefined && { tagPrefix }),
    ...(releasePattern !== '' && { releasePattern }),
    ...(hasOtherCauses && { allowLarger: true }),
  };
}

function getZeroMajor(packages: readonly PleasePackage[]): NonNullable<VersionOptions['zeroMajor']> {
  const shifts = packages.flatMap((pkg) =>
    getFixedLevel(pkg) ? [false] : [pkg.bumpsMinorPreMajor, pkg.bumpsPatchPreMajor],
  );
  if (shifts.every(Boolean)) return 'shift';
  return shifts.some(Boolean) ? 'either' : 'strict';
}

/** The option has one value for the whole project. Tags without a component are recognised without it. */
function findRootTagPrefix(
  [pkg, ...others]: readonly PleasePackage[],
  { manifest }: SettingsFiles,
): string | undefined {
  if (pkg?.folder !== '' || others.length > 0) return undefined;
  const hasNpmName = pkg.defaults.nameSource?.[0] === 'package.json';
  const component = getComponent(
    pkg,
    hasNpmName && typeof manifest.name === 'string' ? manifest.name : undefined,
  );
  return component === '' ? undefined : getTagPrefix(pkg, component);
}
