// Whether the adapter that `git cz` loads can write a message that the linter accepts.
import type { Settings } from '@commitpact/core';
import { RULE_NAMES } from '@commitpact/rules';
import { getAdapterPath } from '../project/commitizen.ts';
import type { CommitizenAdapter } from '../project/commitizen.ts';
import { suggestInstall } from '../project/project.ts';
import type { Project } from '../project/project.ts';
import type { Finding } from './finding.ts';
import type { Choice } from './prompt-attempts.ts';

type Judge = (message: string) => Promise<readonly { name: string; message: string }[]>;

/** The adapters whose layout is fixed. Of others we cannot tell what they write. */
const WRITES_USUAL_HEADER = /(?:^|\/)(?:cz-conventional-changelog|cz-commitlint)\/?$/;

export function checkAdapterPath(project: Project, { file, path, kind }: CommitizenAdapter): Finding[] {
  const isName = !path.includes('/') || path.startsWith('@');
  const isThere = isName
    ? project.findPackage(path) !== undefined
    : project.files.list(path).length > 0 || ['', '.js'].some((ending) => project.files.read(path + ending));
  // A commitizen that is installed globally finds its adapters there.
  if (isThere || (isName && kind === 'other')) return [];
  const wanted = getAdapterPath(project);
  return [
    {
      cause: `${file} points commitizen to ${path}, which is not there${isName ? '' : ' from the root of the repository'}`,
      suggestion: path === wanted ? suggestInstall(project) : `change the path to ${wanted}`,
      isAdvice: true,
    },
  ];
}

/** `allowed` is a type and a scope that the linter takes. Our own adapter lints before it commits. */
export async function checkPrompt(
  project: Project,
  adapter: CommitizenAdapter,
  settings: Settings,
  allowed: Choice,
  judge: Judge,
): Promise<Finding[]> {
  const stock = adapter.kind === 'cz-customizable' ? settings.cz : undefined;
  if (!stock && !WRITES_USUAL_HEADER.test(adapter.path)) return [];
  // cz-customizable brings all of lodash.
  const { sampleTicket, stockAttempts, usualAttempts } = await import('./prompt-attempts.ts');
  const ticket = sampleTicket(settings);
  const judgeFairly: Judge = async (message) =>
    (await judge(message)).filter(({ name }) => ticket !== undefined || name !== RULE_NAMES.ticket);

  for (const messages of stock ? stockAttempts(stock, ticket) : [usualAttempts(allowed, ticket)]) {
    const rejection = await mildestRejection(messages, judgeFairly);
    if (rejection !== undefined)
      return [
        {
          cause: `git cz, with ${adapter.path}, writes ${rejection}`,
          suggestion: `change the path in ${adapter.file} to ${getAdapterPath(project)}, which asks by the linter's own rules`,
          isAdvice: true,
        },
      ];
  }
  return [];
}

/** Undefined as soon as one of the messages passes. */
async function mildestRejection(messages: readonly string[], judge: Judge): Promise<string | undefined> {
  let mildest: { text: string; problems: number } | undefined;
  for (const message of messages) {
    const problems = await judge(message);
    const [first] = problems;
    if (!first) return undefined;
    const text = `"${message.replaceAll('\n', '\\n')}", which the linter rejects: ${first.message} [${first.name}]`;
    if (!mildest || problems.length < mildest.problems) mildest = { text, problems: problems.length };
  }
  return mildest?.text;
}
