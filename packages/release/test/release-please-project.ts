// A project in memory, for the model of release-please.
import { loadPleaseBehaviour } from '../src/tools/release-please/behaviour.ts';

export const CONFIG = 'release-please-config.json';
export const MANIFEST = '.release-please-manifest.json';

export const toText = (content) => (typeof content === 'string' ? content : JSON.stringify(content));
export const getSha = (index) => String(index).padStart(40, 'a');

export const loadBehaviour = (files, ciText = '') =>
  loadPleaseBehaviour({
    manifest: files['package.json'] ?? {},
    exists: (file) => file in files,
    load: async (file) => files[file],
    readCiText: () => ciText,
  });

/** `commits` has the oldest commit first. Each one is a message, or `{ text, paths, tags }`. */
export function createReleaseHistory(files, commits, branch = 'main') {
  const all = commits
    .map((commit, index) => ({
      sha: getSha(index),
      paths: ['index.js'],
      tags: [],
      ...(typeof commit === 'string' ? { text: commit } : commit),
    }))
    .reverse();
  return {
    all,
    branch,
    tree: { read: async (file) => (file in files ? Buffer.from(toText(files[file])) : undefined) },
    listTags: async () => all.flatMap(({ sha, tags }) => tags.map((name) => ({ name, sha }))),
    async listCommits(releasedShas) {
      const end = all.findIndex(({ sha }) => releasedShas.includes(sha));
      return all
        .slice(0, end < 0 ? undefined : end)
        .map(({ sha, text, paths }) => ({ sha, text, listPaths: async () => paths }));
    },
    listPackages: async () =>
      Object.keys(files)
        .filter((file) => file.endsWith('Cargo.toml'))
        .map((file) => ({ folder: file.replace(/\/?Cargo\.toml$/, '') })),
  };
}
