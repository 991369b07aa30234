// Reads the facts about the release tags of one commit. Most tags are correct, so the slow parts, such as the files
// that each commit changes, are read only for a tag that looks wrong without them.
import { hasSkipKeyword, ignoreCommitpactError, isCommitpactError } from '@commitpact/core';
import type { Settings } from '@commitpact/core';
import {
  checkRequirements,
  checkTaggedRelease,
  getBumpLevel,
  getReleaseAsVersion,
  getStrategy,
  hasVersionChanged,
  hasVersionOfTag,
  isCalendarTag,
  mentionsRevert,
} from '@commitpact/release';
import type { PackageCommit, ReleaseTag, TaggedRelease, VersionedPackage } from '@commitpact/release';
import { isLeftOutOfBump } from '@commitpact/rules';
import type { TagFacts } from '@commitpact/rules';
import { createChange, readCommitChange } from '../change/change.ts';
import type { CommitTags } from '../change/target.ts';
import type { Commit } from '../git/commits.ts';
import type { Repository } from '../git/repository.ts';
import { GitTree } from '../git/trees.ts';
import { findProject } from '../project/project.ts';
import type { VersionedProject } from '../project/project.ts';
import { findCommitsSinceTag, getReleaseTagIndex } from '../project/tag-history.ts';
import type { CommitsSinceTag, TaggedCommit } from '../project/tag-history.ts';
import { groupPrefixesByPackage, isGoModule, touchesGoModule } from '../project/tag-series.ts';
import type { ProjectTagSeries, TagSeries } from '../project/tag-series.ts';
import { readVersion } from '../project/version-files.ts';
import { readPackageVersions } from '../project/versions.ts';
import {
  createPackageFilter,
  getMessageParser,
  toPackageCommit,
  toPackageCommits,
} from './package-commits.ts';
import type { PackageFilter } from './package-commits.ts';
import { findReleaseTools } from './tools.ts';
import { readReleaseFacts } from './versions.ts';

/** A tagged commit, and what all its tags share. */
interface TagContext {
  repository: Repository;
  settings: Settings;
  commit: Commit;
  tree: GitTree;
  project: VersionedProject;
  layout: ProjectTagSeries;
  isInRange: CommitTags['isInRange'];
}

/** Only the releases that have a problem are returned, without those that a commit of the range reports itself. */
export async function readReleaseTagFacts(
  repository: Repository,
  commit: Commit,
  { names, isInRange }: CommitTags,
  settings: Settings,
): Promise<TagFacts> {
  const index = await getReleaseTagIndex(repository);
  const allTags = index.selectReleaseTags(names);
  const facts: TagFacts = { releases: [], unchecked: [] };
  if (allTags.length === 0) return facts;
  const noteError = (tags: readonly ReleaseTag[], error: unknown): void => {
    if (!isCommitpactError(error)) throw error;
    facts.unchecked.push(...tags.map(({ name }) => ({ tag: name, reason: error.message })));
  };

  try {
    const tree = new GitTree(repository, commit.tree);
    const project = await findProject(tree, settings.version);
    const prefixes = new Set([...index.shasByPrefix.keys(), ...allTags.map(({ prefix }) => prefix)]);
    const layout = await groupPrefixesByPackage(prefixes, tree, project);
    const context: TagContext = { repository, settings, commit, tree, project, layout, isInRange };
    for (const series of layout.series) {
      const tags = allTags.filter(({ prefix }) => series.prefixes.includes(prefix));
      try {
        const release = await readWrongRelease(context, series, tags);
        if (release) facts.releases.push(release);
      } catch (error) {
        noteError(tags, error);
      }
    }
  } catch (error) {
    noteError(allTags, error);
  }
  return facts;
}

/** `tags` are the commit's tags in the series, highest first. */
async function readWrongRelease(
  context: TagContext,
  series: TagSeries,
  tags: readonly ReleaseTag[],
): Promise<TaggedRelease | undefined> {
  const { repository, settings, commit } = context;
  const options = settings.version;
  const [tag] = tags;
  if (!tag) return undefined;
  const history = await readHistorySinceTag(context, commit, series);
  const { previous } = history;
  const versioned = await readVersionsSinceTag(context, series, previous);
  const released = selectReleasedPackages(versioned, series, tags);
  const file = await findFileThatFollowsTags(context, series, released[0], tags, previous);
  if (file?.agrees && (await isBumpedByPeople(context))) return undefined;

  const calendarTags = [{ commit, tag }, ...(previous ? [previous] : [])].map((tagged) =>
    isCalendarTag(tagged.tag, new Date(tagged.commit.authorTime * 1000)),
  );
  // A project may change from dates to ordinary versions. Then the numbers go down, but it is a new start.
  const hasLeftCalendar = !calendarTags[0] && (previous?.tag.version.numbers[0] ?? 0) >= 2000;
  const parseCommit = getMessageParser(settings);
  const mayAffectSize = (past: Commit): boolean => {
    const message = parseCommit(past);
    const level = getBumpLevel(message, options, series.folder);
    return level !== 'none' || mentionsRevert(message) || getReleaseAsVersion(message) !== undefined;
  };
  const release: TaggedRelease = {
    sha: commit.sha,
    tag,
    previous: hasLeftCalendar ? undefined : previous?.tag,
    folder: series.folder,
    commits: history.commits
      .filter(mayAffectSize)
      .map((past) =>
        toPackageCommit({ commit: past, message: parseCommit(past) }, repository, settings, true),
      ),
    isCalendar: options.scheme === 'calver' || calendarTags.every(Boolean),
    file,
  };
  if (!checkTaggedRelease(release, options)) return undefined;

  if (file?.agrees && released[0] && (await isPlannedByChangesets(context, history, released[0])))
    return undefined;

  // That was a quick test, in which each bump counted for the package. This is the exact one.
  const filter = createSeriesFilter(context, series, versioned, released);
  release.commits = await markTouchingCommits(context, series, history, filter);
  const isWrong = checkTaggedRelease(release, options) !== undefined;
  return isWrong && !(await isSettledByReleaseCommit(context, history, file && released[0]))
    ? release
    : undefined;
}

/** The first tag of a package needs no search, which would go through the whole history. */
async function readHistorySinceTag(
  { repository }: TagContext,
  tagged: Commit,
  { prefixes }: TagSeries,
): Promise<CommitsSinceTag> {
  const { shasByPrefix } = await getReleaseTagIndex(repository);
  const hasOtherTags = prefixes.some((prefix) => {
    const shas = shasByPrefix.get(prefix);
    return shas !== undefined && shas.size > Number(shas.has(tagged.sha));
  });
  if (hasOtherTags || repository.isShallow) return findCommitsSinceTag(repository, tagged, prefixes);
  return {
    previous: undefined,
    commits: [tagged],
    getChange: (commit) => readCommitChange(repository, commit),
  };
}

/** `before` is the version at the previous tag. For the first tag, it is the version in the commit's parent. */
async function readVersionsSinceTag(
  { repository, settings, commit, tree, project, layout }: TagContext,
  { folder }: TagSeries,
  previous: TaggedCommit | undefined,
): Promise<VersionedPackage[]> {
  const change = previous
    ? createChange(new GitTree(repository, previous.commit.tree), tree, [previous.commit.sha])
    : await readCommitChange(repository, commit);
  // A tag such as `v1.2.3` may belong to any package of a workspace.
  const packages = layout.packages.filter((pkg) => folder === project.folder || pkg.folder === folder);
  if (packages.length === 0 && folder !== project.folder) return [];
  return readPackageVersions(change, project, settings.version, { workspace: layout.workspace, packages });
}

/** In a workspace, a tag such as `v1.2.3` releases the packages that have this version, or else the root package. */
function selectReleasedPackages(
  versioned: readonly VersionedPackage[],
  { folder }: TagSeries,
  tags: readonly ReleaseTag[],
): VersionedPackage[] {
  const agreeing = versioned.filter(({ main }) =>
    tags.some((tag) => hasVersionOfTag(main.after.version, tag)),
  );
  return agreeing.length > 0 ? agreeing : versioned.filter((pkg) => pkg.folder === folder);
}

/** Returns undefined if there is no version file, or if the project evidently does not update it for a release. */
async function findFileThatFollowsTags(
  context: TagContext,
  series: TagSeries,
  pkg: VersionedPackage | undefined,
  tags: readonly ReleaseTag[],
  previous: TaggedCommit | undefined,
): Promise<TaggedRelease['file']> {
  const version = pkg?.main.after.version;
  if (!pkg || !version) return undefined;
  const { main } = pkg;
  const file = { path: main.path, version, agrees: tags.some((tag) => hasVersionOfTag(version, tag)) };
  if (file.agrees) return file;
  if (!previous) return hasVersionChanged(main) ? file : undefined;
  if (!hasVersionOfTag(main.before.version, previous.tag)) return undefined;
  if (hasVersionChanged(main)) return file;

  const { repository, settings, tree, project } = context;
  if (version.numbers.every((number) => number === 0)) return undefined;
  if ((await findReleaseTools(tree, project.folder)).some(({ keepsVersionInTags }) => keepsVersionInTags))
    return undefined;
  // A file that always has 1.0.0 agrees with the tag v1.0.0 by chance. The tag before that one shows this.
  const earlier = (await readHistorySinceTag(context, previous.commit, series).catch(ignoreCommitpactError))
    ?.previous;
  const earlierFile =
    earlier && (await readVersion(new GitTree(repository, earlier.commit.tree), main, settings.version));
  return earlierFile?.version?.text === version.text ? undefined : file;
}

/** True if each commit or each branch has its own bump. Those bumps are checked, so a tag only has to repeat the version. */
async function isBumpedByPeople({
  settings: { version: options },
  tree,
  project,
}: TagContext): Promise<boolean> {
  if (getStrategy(options).bumpsOnRelease) return false;
  if (options.strategy !== undefined || options.required !== undefined) return true;
  return !(await findReleaseTools(tree, project.folder)).some(({ ownsVersion }) => ownsVersion);
}

/** True if the commit that set the version is a correct release of Changesets. The types of the commits do not decide then. */
async function isPlannedByChangesets(
  { settings, tree, project }: TagContext,
  { commits, getChange }: CommitsSinceTag,
  { main }: VersionedPackage,
): Promise<boolean> {
  if (!(await tree.listNames(project.folder)).has('.changeset')) return false;
  const options = settings.version;
  const strategy = getStrategy({ strategy: 'changeset' });
  for (const commit of commits.filter(({ parents }) => parents.length === 1)) {
    const change = await getChange(commit);
    if ((await readVersion(change.before, main, options)).version?.raw === main.after.version?.raw) continue;
    if ((await readVersion(change.after, main, options)).version?.raw !== main.after.version?.raw) continue;
    const target = { tip: () => Promise.resolve(undefined) };
    const { facts } = await readReleaseFacts(
      change,
      target,
      getMessageParser(settings)(commit),
      settings,
      strategy,
    );
    const versions = strategy
      .getRequirements(facts, options)
      .versions.filter(({ pkg }) => pkg.main.path === main.path && pkg.changesetPlan?.version);
    return versions.length > 0 && checkRequirements({ versions }, options).length === 0;
  }
  return false;
}

/** Returns undefined if every commit counts for the series. */
function createSeriesFilter(
  { project, layout }: TagContext,
  { folder }: TagSeries,
  versioned: readonly VersionedPackage[],
  released: readonly VersionedPackage[],
): PackageFilter | undefined {
  const isWholeProject = folder === project.folder || released[0]?.isWholeProject === true;
  if (!isWholeProject) return createPackageFilter({ isWholeProject, folder }, project);
  // The project's tags do not cover a package that has its own tags, or a version that differs from the tag.
  const otherFolders = [...layout.series, ...(released.length > 0 ? versioned : [])]
    .map((other) => other.folder)
    .filter((other) => other !== project.folder && !released.some((pkg) => pkg.folder === other));
  if (otherFolders.length === 0 || released[0]?.isWholeProject)
    return createPackageFilter({ isWholeProject, folder }, project);
  return (touched) => !otherFolders.includes(touched.folder);
}

async function markTouchingCommits(
  { repository, settings, tree, project }: TagContext,
  { folder }: TagSeries,
  { commits, getChange }: CommitsSinceTag,
  filter: PackageFilter | undefined,
): Promise<PackageCommit[]> {
  const parseCommit = getMessageParser(settings);
  const pastCommits = commits.map((commit) => ({
    commit,
    message: parseCommit(commit),
    change: () => getChange(commit),
  }));
  if (!(await isGoModule(tree, folder)))
    return toPackageCommits(pastCommits, repository, project, settings, filter);

  // Go modules are not packages of a workspace, so the filter knows only the module in the project's folder.
  const marked = await toPackageCommits(
    pastCommits,
    repository,
    project,
    settings,
    folder === project.folder ? filter : undefined,
  );
  for (const [index, { change }] of pastCommits.entries()) {
    const commit = marked[index];
    if (commit?.touchesPackage) commit.touchesPackage = await touchesGoModule(await change(), folder, tree);
  }
  return marked;
}

/**
 * True if the commit that set the version skips the version rule, or fails that rule in this run.
 * One wrong release should give one error. `pkg` is undefined if the version is only in tags.
 */
async function isSettledByReleaseCommit(
  { settings, commit: tagged, isInRange }: TagContext,
  { commits, getChange }: CommitsSinceTag,
  pkg: VersionedPackage | undefined,
): Promise<boolean> {
  if (!pkg) return false;
  const options = settings.version;
  const strategy = getStrategy(options);
  for (const commit of commits.filter(({ parents }) => parents.length === 1)) {
    const change = await getChange(commit);
    const [before, after] = await Promise.all(
      [change.before, change.after].map((tree) => readVersion(tree, pkg.main, options)),
    );
    const setsVersion = before?.version?.raw !== after?.version?.raw;
    // The tagged commit may be a release commit whose author forgot to set the version.
    if (!setsVersion && commit.sha !== tagged.sha) continue;

    const message = getMessageParser(settings)(commit);
    if (hasSkipKeyword(message, 'version', settings.skip))
      return after?.version?.raw === pkg.main.after.version?.raw;
    if (
      isInRange(commit.sha) &&
      !isLeftOutOfBump({ header: message.header, text: commit.message, origin: commit }, settings)
    ) {
      const { facts } = await readReleaseFacts(
        change,
        { tip: () => Promise.resolve(undefined) },
        message,
        settings,
        strategy,
      );
      const problems = checkRequirements(strategy.getRequirements(facts, options), options);
      if (
        problems.some(
          (problem) => problem.kind === 'wrong-version' && problem.fix.file.path === pkg.main.path,
        )
      )
        return true;
    }
    if (setsVersion) return false;
  }
  return false;
}
