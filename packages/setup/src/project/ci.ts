import type { ProjectFiles } from './files.ts';
import { readPipeline } from './gitlab/pipeline.ts';

export { GITLAB_FILE } from './gitlab/pipeline.ts';

/** Our command, or our action wherever it is kept. */
export const CI_CHECK_PATTERN = /\bcommitpact check\b|\buses: *\S*\/commitpact(?![\w.-])/;

export const listWorkflows = (files: ProjectFiles): string[] =>
  files.list('.github/workflows').map((name) => `.github/workflows/${name}`);

/** All that the CI services are told to run, without comments. */
export function ciTextOf(
  files: ProjectFiles,
  sources = [...readPipeline(files).sourceFiles, ...listWorkflows(files)],
): string {
  return sources.map((file) => files.read(file)?.text.replace(/^\s*#.*/gm, '') ?? '').join('\n');
}
