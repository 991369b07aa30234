// The choices in words, for the summary and for the questions.
import { formatList, formatTable } from '@commitpact/core';
import type { TicketPosition } from '@commitpact/core';
import { STRATEGIES } from '@commitpact/release';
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

const SHOWN = 8;

const few = (names: readonly string[]): string =>
  names.slice(0, SHOWN).join(', ') + (names.length > SHOWN ? ` and ${names.length - SHOWN} more` : '');

const WORDS: { [Key in keyof Choices]: readonly [label: string, say: (value: Choices[Key]) => string] } = {
  ticket: [
    'tickets',
    (ticket) => {
      if (!ticket) return 'not checked';
      const { required = true, projects = [], position = 'anywhere', types, pattern } = ticket;
      return [
        required ? `required${types ? ` for ${formatList(types, 'and')}` : ''}` : 'optional',
        ...(pattern ? [`like ${String(pattern)}`] : []),
        ...(projects.length > 0 ? [`of ${formatList(projects, 'or')}`] : []),
        POSITIONS[position][0],
      ].join(', ');
    },
  ],
  version: [
    'versions',
    (version) => {
      if (!version) return 'not checked';
      const { strategy = 'commit', required, allowLarger, bumps, scheme, releasePattern } = version;
      return [
        required === false && strategy === 'commit'
          ? 'a bump is optional, and must fit'
          : STRATEGIES[strategy].summary,
        required === false && strategy !== 'commit' && 'they may be missing',
        bumps?.feat === 'patch' && 'a feat may be a patch',
        allowLarger && 'a larger bump is fine',
        scheme && 'by the calendar',
        releasePattern && `releases match ${String(releasePattern)}`,
      ]
        .filter(Boolean)
        .join('; ');
    },
  ],
  types: ['types', (types) => `the usual ones and your own, ${types.length} in all`],
  scopes: ['scopes', few],
  ignoreAuthors: ['bots', (names) => `${few(names)}: not judged`],
  api: ['API', (isOn) => (isOn ? 'a breaking change must be declared' : 'not checked')],
  fix: ['hook', (isOn) => (isOn ? 'mends what has one right answer' : 'only checks')],
  prePush: ['pushes', (isOn) => (isOn ? 'checked before they are sent' : 'not checked')],
  prompt: ['prompt', (isOn) => (isOn ? 'git cz' : 'none')],
  ci: ['CI', (service) => SERVICES[service]],
};

export const describeProposal = (proposal: Proposal): string => formatTable(rowsOfProposal(proposal));

/** Each choice by its label, with the evidence for it. */
export function rowsOfProposal(proposal: Proposal): [string, string][] {
  const row = <Key extends keyof Choices>(key: Key): [string, string][] => {
    const proposed = proposal[key];
    const [label, say] = WORDS[key];
    return proposed ? [[label, `${say(proposed.value)} (${proposed.reason})`]] : [];
  };
  return (Object.keys(WORDS) as (keyof Choices)[]).flatMap(row);
}
