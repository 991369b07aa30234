// Builds a project with changesets in memory, so that the forecast of Changesets can run without a repository.
import { getFileName, getParentFolder } from '../../core/src/index.ts';
import { forecastChangesets } from '../src/tools/changesets/forecast.ts';

export const formatLevels = (levels) =>
  `---\n${Object.entries(levels)
    .map(([name, level]) => `"${name}": ${String(level)}\n`)
    .join('')}---\n\nSay what changed.\n`;

/** `files` maps a path to its text, or to an object for a JSON file. `commits` are headers with the names that they add. */
export function forecastFromFiles(files, commits: [string, string[]][] = []) {
  const paths = Object.keys(files);
  const toBytes = (content) => Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  const listFolder = (folder) =>
    new Map(
      paths
        .filter((path) => getParentFolder(path) === folder)
        .map((path) => [getFileName(path), { kind: 'file' as const, id: undefined }]),
    );
  const history = {
    tree: {
      list: async (folder) => listFolder(folder),
      read: async (file) => (file in files ? toBytes(files[file]) : undefined),
    },
    listTags: async () => [],
    listCommits: async () =>
      commits.map(([text, names]) => ({ sha: text, text, parents: [], listAddedNames: async () => names })),
    listPackages: async () =>
      paths
        .filter((path) => getFileName(path) === 'package.json')
        .map((path) => ({ folder: getParentFolder(path) })),
  };
  return forecastChangesets(history as never, 2);
}
