import { isPlainObject, toStrings, getNestedValue } from '@commitpact/release';
import { itemsOf, readData } from '../data.ts';
import type { Finder } from './manager.ts';

export const preCommit: Finder = ({ files }, { event }) => {
  const file = '.pre-commit-config.yaml';
  if (!files.read(file)) return undefined;
  const { repos, default_stages: defaults } = readData(files, file);
  const script = itemsOf(repos).flatMap((repo) =>
    itemsOf(getNestedValue(repo, 'hooks'))
      .filter(isPlainObject)
      .flatMap(({ id, entry, args, stages }) => {
        // A hook from another repository has its entry and its stages there.
        const isLocal = getNestedValue(repo, 'repo') === 'local';
        const own = stages ?? (isLocal ? defaults : undefined);
        if (own !== undefined && !toStrings(own).includes(event)) return [];
        return [
          [...toStrings(entry ?? (id === 'commitlint' ? 'commitlint --edit' : [])), ...toStrings(args)].join(
            ' ',
          ),
        ];
      }),
  );
  return {
    name: 'pre-commit',
    file,
    script: script.join('\n'),
    install: { tool: 'pre-commit', args: ['install', '--hook-type', event] },
  };
};
