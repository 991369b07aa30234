// Finds the files that configure GitHub Actions and GitLab CI.
import type { ProjectFiles } from './files.ts';
import { readPipeline } from './gitlab/pipeline.ts';

export { GITLAB_FILE } from './gitlab/pipeline.ts';

/** Matches `commitpact check`, or our GitHub action under any owner, such as `uses: team/commitpact@v1`. */
export const CI_CHECK_PATTERN = /\bcommitpact check\b|\buses: *\S*\/commitpact(?![\w.-])/;

export const listWorkflows = (files: ProjectFiles): string[] =>
  files.list('.github/workflows').map((name) => `.github/workflows/${name}`);

/** The text of the CI files, joined together and without comment lines. */
export function readCiText(
  files: ProjectFiles,
  ciFiles = [...readPipeline(files).sourceFiles, ...listWorkflows(files)],
): string {
  return ciFiles.map((file) => files.read(file)?.text.replace(/^\s*#.*/gm, '') ?? '').join('\n');
}
