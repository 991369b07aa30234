import { joinPath } from '@commitpact/core';
import type { CommitpactOptions, TicketOptions, VersionOptions } from '@commitpact/core';
import { findAdapter } from '../setup/commitizen.ts';
import { manifestOf } from '../setup/project.ts';
import type { Project } from '../setup/project.ts';
import { GITLAB_FILE, ciTextOf } from './ci-files.ts';
import { commonest, proposeTickets } from './history.ts';
import { findReleaseTool } from './release-tool.ts';
import type { Survey } from './survey.ts';

export interface Proposed<Value> {
  value: Value;
  reason: string;
}

export const CI_SERVICES = ['github', 'gitlab', 'none'] as const;

export interface Choices {
  ticket: TicketOptions | false;
  strategy: NonNullable<VersionOptions['strategy']> | false;
  scopes: string[];
  api: boolean;
  prompt: boolean;
  ci: (typeof CI_SERVICES)[number];
}

/** A choice that is left out does not arise in this project, or is already made in `.cz-config.js`. */
export type Proposal = { [Key in keyof Choices]?: Proposed<Choices[Key]> };

/** Dependabot and Renovate use these, whatever the workspace holds. */
const BOT_SCOPES = ['deps', 'deps-dev'];

export function proposeConfig(project: Project, survey: Survey): Proposal {
  const { cz = {}, history, members } = survey;
  const used = commonest(
    history.written.map(
      ({ scope }) => scope?.split(/, ?/).filter((each) => /^[a-z][a-z\d._-]*$/.test(each)) ?? [],
    ),
    2,
  );
  const scopes = [...new Set([...[...members].sort(), ...used, ...BOT_SCOPES])];
  return {
    ...(!Object.keys(cz).some((key) => /ticket/i.test(key)) && { ticket: proposeTickets(history) }),
    strategy: proposeStrategy(project, survey),
    ...(members.length > 0 &&
      !cz.scopes &&
      !cz.scopeOverrides && {
        scopes: {
          value: scopes,
          reason: `the workspace's packages${used.some((scope) => !members.includes(scope)) ? ', the scopes in use' : ''} and those of dependency bots`,
        },
      }),
    ...(isLibrary(project) && {
      api: { value: true, reason: 'package.json is that of a published library' },
    }),
  };
}

function proposeStrategy(project: Project, { history }: Survey): Proposed<Choices['strategy']> {
  const tool = findReleaseTool(project, ciTextOf(project.files));
  if (tool) return { value: 'release', reason: `${tool.name} makes the releases` };
  if (history.releases > 0) return { value: 'release', reason: 'the history has release commits' };
  return { value: 'commit', reason: 'no release tool was found' };
}

/** `npm init` writes a `main` too, so that alone shows nothing. */
function isLibrary(project: Project): boolean {
  const { name, private: isPrivate, main, ...rest } = manifestOf(project);
  const isThere =
    typeof main === 'string' && project.files.read(joinPath(project.folder, main)) !== undefined;
  const signs = [
    'exports',
    'types',
    'typings',
    'module',
    ...(main === undefined ? [] : ['files', 'publishConfig']),
  ];
  return name !== undefined && isPrivate !== true && (isThere || signs.some((key) => key in rest));
}

export function proposeTools(project: Project, { remote }: Survey): Proposal {
  const adapter = findAdapter(project);
  return {
    ...(adapter?.kind !== 'commitpact' && {
      prompt: { value: true, reason: 'it asks for a message by the rules that will judge it' },
    }),
    ...(!/\bcommitpact check\b|\bcommitlint\b/.test(ciTextOf(project.files)) && {
      ci: proposeService(project, remote),
    }),
  };
}

function proposeService({ files }: Project, remote: string): Proposed<Choices['ci']> {
  if (files.read(GITLAB_FILE)) return { value: 'gitlab', reason: `there is a ${GITLAB_FILE}` };
  if (files.list('.github/workflows').length > 0) return { value: 'github', reason: 'there are workflows' };
  const host = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)[:/]/.exec(remote)?.[1] ?? '';
  if (host.includes('gitlab')) return { value: 'gitlab', reason: 'origin is on GitLab' };
  if (host.includes('github')) return { value: 'github', reason: 'origin is on GitHub' };
  if (files.list('.github').length > 0) return { value: 'github', reason: 'there is a .github folder' };
  return { value: 'none', reason: 'neither GitHub nor GitLab was found; --ci names one' };
}

export function choicesOf(proposal: Proposal): Partial<Choices> {
  return Object.fromEntries(Object.entries(proposal).map(([key, { value }]) => [key, value]));
}

/** The strategy is written out even where it is the default, as the option that a team is likeliest to change. */
export function optionsOf({ ticket, strategy, scopes, api }: Partial<Choices>): CommitpactOptions {
  return {
    ...(scopes?.length && { scopes }),
    ...(ticket !== undefined && {
      ticket: ticket && Object.keys(ticket).length === 0 ? { required: true } : ticket,
    }),
    ...(strategy !== undefined && { version: strategy && { strategy } }),
    ...(api && { api }),
  };
}
