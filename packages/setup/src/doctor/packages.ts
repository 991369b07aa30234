import { formatList } from '@commitpact/core';
import { listDependencies } from '@commitpact/release';
import { findManagerBySettingsFile } from '../project/managers/index.ts';
import { PACKAGE_NAME, suggestInstall, manifestOf } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { HookTrace } from '../project/trace.ts';
import type { Finding } from './finding.ts';

const CLI = '@commitlint/cli';
const SUPPORTED = [19, 20, 21];

/** `configText` is that of the commitlint config, which may name a package that only something else installed. */
export function checkPackages(project: Project, configText: string, trace: HookTrace | undefined): Finding[] {
  const findings: Finding[] = [];
  const declared = listDependencies(manifestOf(project));
  if (declared.includes(PACKAGE_NAME) && !project.findPackage(PACKAGE_NAME))
    findings.push({
      cause: `${PACKAGE_NAME} is not installed in this checkout`,
      suggestion: suggestInstall(project),
    });

  const cli = project.findPackage(CLI) ?? project.findPackage('commitlint');
  if (!cli) {
    const manager = findManagerBySettingsFile(trace?.steps[0]?.file ?? '');
    const needsIt = trace?.linter === 'commitlint' && !manager?.installsLinter;
    if (needsIt)
      findings.push({
        cause: `the hook runs commitlint, which is not installed`,
        suggestion: `${declared.includes(CLI) ? '' : `Add ${CLI} to the devDependencies. `}${suggestInstall(project)}`,
      });
    return findings;
  }
  if (!SUPPORTED.includes(cli.major))
    findings.push({
      cause: `commitlint is at ${cli.version}, but commitpact works with ${formatList(SUPPORTED.map(String), 'and')}`,
      suggestion: `install one of those majors of ${CLI}`,
    });

  const named = new Set([...declared, ...(configText.match(/@commitlint\/[\w-]+/g) ?? [])]);
  for (const name of [...named].filter(
    (each) => each.startsWith('@commitlint/') && each !== '@commitlint/types',
  )) {
    const other = project.findPackage(name);
    if (other && other.major !== cli.major)
      findings.push({
        cause: `${name} is at ${other.version} and ${CLI} at ${cli.version}, but a major of commitlint knows only its own rules`,
        suggestion: `install ${name}@${cli.major}${name === '@commitlint/config-conventional' ? ", or remove it: commitpact's config holds its rules" : ''}`,
      });
  }
  return findings;
}
