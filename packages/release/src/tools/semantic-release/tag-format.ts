// Reads the option `tagFormat`, such as `v${version}`.
import { UnsupportedSettings, createSettingsError } from './problems.ts';
import type { SemanticReleaseSettings } from './read-settings.ts';

/** The text around the version in a release tag. */
export interface TagFormat {
  prefix: string;
  suffix: string;
}

export function readTagFormat({ file, options }: SemanticReleaseSettings): TagFormat {
  const format = options.tagFormat ?? 'v${version}';
  const parts = typeof format === 'string' ? format.split(/\$\{\s*version\s*\}|<%=\s*version\s*%>/) : [];
  if (parts.some((part) => /\$\{|<%/.test(part)))
    throw new UnsupportedSettings(`The option tagFormat in ${file} contains code other than \${version}.`);
  const [prefix = '', suffix = ''] = parts;
  if (parts.length !== 2)
    throw createSettingsError(file, 'The option tagFormat must contain ${version} exactly once.');
  return { prefix, suffix };
}
