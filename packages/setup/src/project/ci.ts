import type { Files } from './files.ts';

export const GITLAB_FILE = '.gitlab-ci.yml';

/** All that the CI services are told to run, without comments. */
export function ciTextOf(files: Files): string {
  return [GITLAB_FILE, ...files.list('.github/workflows').map((name) => `.github/workflows/${name}`)]
    .map((file) => files.read(file)?.text.replace(/^\s*#.*/gm, '') ?? '')
    .join('\n');
}
