// The choices in words, for the summary and for the questions.
import { listOf } from '@commitpact/core';
import type { TicketPosition } from '@commitpact/core';
import { STRATEGIES } from '@commitpact/release';
import { table } from '../command.ts';
import type { Choices, Proposal } from './propose.ts';

export const POSITIONS: Record<TicketPosition, readonly [place: string, example: string]> = {
  anywhere: ['anywhere', 'fix: retry ABC-1 once'],
  'before-type': ['before the type', '[ABC-1] fix: retry once'],
  scope: ['as the scope', 'fix(ABC-1): retry once'],
  'before-subject': ['before the subject', 'fix: ABC-1 retry once'],
  'after-subject': ['after the subject', 'fix: retry once [ABC-1]'],
  footer: ['in the footer', 'Refs: ABC-1'],
};

export const SERVICES = {
  github: 'a job on GitHub Actions',
  gitlab: 'a job on GitLab CI',
  none: 'no job',
} as const;

const SHOWN_SCOPES = 8;

const WORDS: { [Key in keyof Choices]: readonly [label: string, say: (value: Choices[Key]) => string] } = {
  ticket: [
    'tickets',
    (ticket) => {
      if (!ticket) return 'not checked';
      const { required = true, projects = [], position = 'anywhere' } = ticket;
      return [
        required ? 'required' : 'optional',
        ...(projects.length > 0 ? [`of ${listOf(projects, 'or')}`] : []),
        POSITIONS[position][0],
      ].join(', ');
    },
  ],
  strategy: ['versions', (strategy) => (strategy ? STRATEGIES[strategy].summary : 'not checked')],
  scopes: [
    'scopes',
    (scopes) =>
      scopes.slice(0, SHOWN_SCOPES).join(', ') +
      (scopes.length > SHOWN_SCOPES ? ` and ${scopes.length - SHOWN_SCOPES} more` : ''),
  ],
  api: ['API', (isOn) => (isOn ? 'a breaking change must be declared' : 'not checked')],
  prompt: ['prompt', (isOn) => (isOn ? 'git cz' : 'none')],
  ci: ['CI', (service) => SERVICES[service]],
};

export function describeProposal(proposal: Proposal): string {
  const row = <Key extends keyof Choices>(key: Key): [string, string][] => {
    const proposed = proposal[key];
    const [label, say] = WORDS[key];
    return proposed ? [[label, `${say(proposed.value)} (${proposed.reason})`]] : [];
  };
  return table((Object.keys(WORDS) as (keyof Choices)[]).flatMap(row));
}
