// The releases that `nx release` would make now.
import { CommitpactError, formatList, isInside, splitMessage } from '@commitpact/core';
import type { BumpLevel } from '@commitpact/core';
import { toStrings } from '../../formats/data.ts';
import { getHighestLevel } from '../../levels.ts';
import type { HistoryCommit, PlannedRelease, ReleaseHistory, SettingsFiles } from '../model.ts';
import {
  addDependents,
  incrementVersion,
  listDependencyRanges,
  listOwnPaths,
  listVersionTags,
} from '../package-history.ts';
import type { VersionTag } from '../package-history.ts';
import { lowerLevel } from '../preset-levels.ts';
import { getNxLevel, parseNxCommit, splitScope } from './commits.ts';
import { listNxProjects, readNxProject, selectNxProjects } from './projects.ts';
import type { NxProject } from './projects.ts';
import type { NxGroup, NxReleaseSettings } from './settings.ts';

interface NxWorkspace {
  settings: NxReleaseSettings;
  history: ReleaseHistory;
  projects: readonly NxProject[];
  /** The projects that each project depends on. */
  dependencies: ReadonlyMap<NxProject, readonly NxProject[]>;
}

/** Projects that get one version: a fixed group, or one project of an independent group. */
interface NxReleaseUnit {
  group: NxGroup;
  projects: readonly NxProject[];
  lastTag: VersionTag | undefined;
  /** For each project, the commits that ask for its release. */
  commits: ReadonlyMap<NxProject, PlannedRelease['commits']>;
  level: BumpLevel;
}

/** Nx takes a change to one of these files as a change to every project. */
const GLOBAL_FILE = /^(?:nx\.json|package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

export async function forecastNx(
  settings: NxReleaseSettings,
  files: SettingsFiles,
  history: ReleaseHistory,
): Promise<PlannedRelease[]> {
  const workspace = await readWorkspace(settings, files, history);
  const units: NxReleaseUnit[] = [];
  for (const group of settings.groups) {
    const members =
      group.projects.length > 0
        ? selectNxProjects(group.projects, workspace.projects)
        : workspace.projects.filter(isPublicLibrary);
    const unitProjects = group.isIndependent ? members.map((project) => [project]) : [members];
    units.push(
      ...(await Promise.all(unitProjects.map((projects) => readUnit(workspace, group, members, projects)))),
    );
  }
  const dependsOn = (unit: NxReleaseUnit, dependency: NxReleaseUnit): boolean =>
    dependency.group.updatesDependents &&
    unit.projects.some((project) =>
      dependency.projects.some((other) => hasPackageDependency(project, other)),
    );
  const released = addDependents(
    units.filter(({ level }) => level !== 'none'),
    units,
    dependsOn,
  );
  return units.filter((unit) => released.has(unit)).flatMap(planReleases);
}

const isPublicLibrary = ({ manifest, config }: NxProject): boolean =>
  manifest !== undefined && manifest.private !== true && config.projectType !== 'application';

const hasPackageDependency = (project: NxProject, { manifest }: NxProject): boolean =>
  listDependencyRanges(project.manifest ?? {}).some(([name]) => name === manifest?.name);

async function readWorkspace(
  settings: NxReleaseSettings,
  files: SettingsFiles,
  history: ReleaseHistory,
): Promise<NxWorkspace> {
  // A package.json alone makes a project only if its folder is a member of the package manager's workspace.
  const withProjectFile = listNxProjects(files).filter(({ folder }) =>
    files.exists(`${folder || '.'}/project.json`),
  );
  const folders = new Set(
    [...(await history.listPackages()), ...withProjectFile].map(({ folder }) => folder),
  );
  const projects = [...folders].sort().flatMap((folder) => readNxProject(files, folder) ?? []);
  const byPackageName = new Map(projects.map((project) => [project.manifest?.name, project]));
  const listDependencies = ({ manifest = {}, config }: NxProject): NxProject[] => [
    ...listDependencyRanges(manifest).flatMap(([name]) => byPackageName.get(name) ?? []),
    ...selectNxProjects(
      toStrings(config.implicitDependencies).filter((name) => !name.startsWith('!')),
      projects,
    ),
  ];
  const dependencies = new Map(projects.map((project) => [project, listDependencies(project)]));
  return { settings, history, projects, dependencies };
}

async function readUnit(
  workspace: NxWorkspace,
  group: NxGroup,
  members: readonly NxProject[],
  projects: readonly NxProject[],
): Promise<NxReleaseUnit> {
  const { settings, history } = workspace;
  const [prefix = '', suffix] = group.tagPattern
    .replace('{releaseGroupName}', group.name)
    .replace('{projectName}', projects[0]?.name.replaceAll(':', '/') ?? '')
    .split('{version}');
  const tags = await listVersionTags(history, prefix, suffix);
  // Since Nx 22, the tag of a prerelease counts only for another prerelease.
  const lastTag = tags.find(({ version }) => settings.major < 22 || version.prerelease.length === 0);
  const commits = new Map(projects.map((project) => [project, [] as PlannedRelease['commits']]));
  for (const commit of await history.listCommits(lastTag ? [lastTag.sha] : [])) {
    const parsed = parseNxCommit(commit.text, settings.major);
    const { header } = splitMessage(commit.text);
    const named = findNamedProjects(workspace, members, parsed.scope, header);
    const getLevel = (project: NxProject): BumpLevel =>
      getNxLevel(parsed, settings, () => named.includes(project));
    // The files of a commit are read only if its message can ask for a release.
    if (projects.every((project) => getLevel(project) === 'none')) continue;
    for (const project of await findAffectedProjects(workspace, commit, parsed.scope)) {
      const level = getLevel(project);
      if (level !== 'none') commits.get(project)?.push({ sha: commit.sha, header, level });
    }
  }
  const level = getHighestLevel([...commits.values()].flat().map((commit) => commit.level));
  return { group, projects, lastTag, commits, level };
}

function findNamedProjects(
  { settings, projects }: NxWorkspace,
  members: readonly NxProject[],
  scope: string | undefined,
  header: string,
): NxProject[] {
  if (!scope || settings.major < 22) return [];
  return splitScope(scope).flatMap((pattern) => {
    const named = selectNxProjects([pattern], projects).filter((project) => members.includes(project));
    if (named.length < 2) return named;
    const names = formatList(
      named.map(({ name }) => name),
      'and',
    );
    throw new CommitpactError(
      `Nx will stop with an error, because the scope "${pattern}" in "${header}" matches the projects ${names}. ` +
        'Reword that commit, or give Nx the version yourself, as in: nx release minor',
    );
  });
}

/** A file belongs to the innermost project that contains it. */
async function findAffectedProjects(
  { settings, projects, dependencies }: NxWorkspace,
  commit: HistoryCommit,
  scope: string | undefined,
): Promise<Iterable<NxProject>> {
  const paths = await listOwnPaths(commit);
  const owners = paths.map((file) => projects.findLast(({ folder }) => isInside(folder, file)));
  const touched = new Set(owners.filter((owner) => owner !== undefined));
  // Before Nx 22, a commit without a scope counted for all projects if it changed a file outside of them.
  if (settings.major < 22) return !scope && owners.includes(undefined) ? projects : touched;
  if (paths.some((file) => GLOBAL_FILE.test(file))) return projects;
  return addDependents(
    touched,
    projects,
    (project, other) => dependencies.get(project)?.includes(other) === true,
  );
}

function planReleases({
  group,
  projects,
  lastTag,
  commits,
  level: askedLevel,
}: NxReleaseUnit): PlannedRelease[] {
  const from = lastTag?.version.version ?? toStrings(projects[0]?.manifest?.version)[0] ?? '0.0.0';
  const fullLevel = askedLevel === 'none' ? 'patch' : askedLevel;
  const level = group.lowersBelowOne && from.startsWith('0.') ? lowerLevel(fullLevel) : fullLevel;
  // Nx never ends a prerelease by itself.
  const to = from.includes('-') ? incrementVersion(from, 'none', '') : incrementVersion(from, level);
  return projects.map((project) => {
    const ownCommits = commits.get(project) ?? [];
    const notes = [
      askedLevel === 'none' && 'It depends on a project that is released.',
      askedLevel !== getHighestLevel(ownCommits.map((commit) => commit.level)) &&
        'All projects of its group share one version.',
      level !== fullLevel && 'Below 1.0.0, Nx makes each bump one level smaller.',
      !lastTag && 'It has no release tag yet, so Nx may need the flag --first-release.',
    ];
    const name = toStrings(project.manifest?.name)[0] ?? project.name;
    const note = notes.filter(Boolean).join(' ') || undefined;
    return { name, folder: project.folder, from, to, level, commits: ownCommits, note };
  });
}
