// Plans the `commitlint.config.js` of a project that has no commitlint config yet.
import { joinPath } from '@commitpact/core';
import type { CommitpactOptions } from '@commitpact/core';
import { formatLiteral } from '../edit/literal.ts';
import { PACKAGE_NAME, readProjectManifest } from '../project/project.ts';
import type { InitPlan } from './plan.ts';

export function planConfig(plan: InitPlan, options: CommitpactOptions): void {
  const { project } = plan;
  const text = formatConfigFile(options, readProjectManifest(project).type === 'module');
  plan.write(joinPath(project.folder, 'commitlint.config.js'), text, 'sets the rules');
}

export function formatConfigFile(options: CommitpactOptions, isEsModule: boolean): string {
  const body = Object.entries(options)
    .map(([key, value]) => `  ${key}: ${formatLiteral(value, '  ', `  ${key}: ,`.length)},\n`)
    .join('');
  return isEsModule
    ? `import { defineConfig } from '${PACKAGE_NAME}';\n\nexport default defineConfig({\n${body}});\n`
    : `const { defineConfig } = require('${PACKAGE_NAME}');\n\nmodule.exports = defineConfig({\n${body}});\n`;
}
