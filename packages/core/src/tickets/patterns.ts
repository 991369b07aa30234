// Every repetition here has an upper bound, so that scanning a message takes linear time.
import type { TicketOptions } from '../options.ts';
import { escapeRegExp } from '../text.ts';

const STANDARDS =
  'UTF|UCS|ISO|IEC|IEEE|RFC|BCP|CVE|CWE|CAPEC|GHSA|DSA|USN|SHA|SHA[23]|AES|RSA|CRC|TLS|SSL|HTTP|ECMA|PEP|PSR|JSR|JEP|' +
  'FIPS|NIST|PKCS|WCAG|ANSI|[AL]?GPL|MPL|BSD|WINDOWS|LATIN|UTC|GMT|COVID|GPT|X86|MPEG|ERC|EIP';
/** These also make likely project keys, so only the standard's own numbers are left out. */
const NUMBERED_STANDARDS = String.raw`MD-[245]|ES-(?:[56]|20[12]\d)|BASE-(?:16|32|58|64)|CP-(?:437|850|125\d)|ASN-1|USB-[234]|MS[01]\d-\d{3}|SOC-2|RS-(?:232|485)`;
/** `RUSTSEC-2024-0001` and `RHSA-2024:1234`, whoever issues them. */
const YEARLY_ADVISORY = String.raw`20\d\d[-:]\d{3}`;

/** `GPL-3.0` is a version and no ticket. */
const NUMBER = String.raw`\d{1,9}(?!\.\d)`;
const KEY = String.raw`(?<![A-Z]-)(?!(?:${STANDARDS})-|(?:${NUMBERED_STANDARDS})\b)[A-Z][A-Z0-9_]{1,19}-(?!${YEARLY_ADVISORY})${NUMBER}`;
const ISSUE = String.raw`(?:AB|(?<![./:-])[\w.-]{1,64}(?:/[\w.-]{1,100}){1,4}|(?<![&/]))#[1-9]\d{0,8}`;
const LINK = String.raw`https?://[^\s]{1,200}?/(?:issues|pull|merge_requests|work_items|_workitems/edit|story)/\d{1,9}`;
const DEFAULT_SHAPES = `${KEY}|${ISSUE}|${LINK}`;

/** A ticket is a whole word. `\b` will not do, since a team's pattern may start or end with a bracket. */
export function matchWholeWord(source: string): string {
  return String.raw`(?:(?<!\w)|(?=[[(]))(?:${source})(?!(?<=\w)\w)`;
}

function projectSource(projects: readonly string[]): string {
  // Azure Boards writes its tickets as `AB#12`.
  const keys = projects.map((key) => escapeRegExp(key) + (key === 'AB' ? '[-#]' : '-'));
  return `(?:${keys.join('|')})${NUMBER}`;
}

/** The source and flags of the tickets that `options` allows. */
export function getTicketPattern({ pattern, projects }: TicketOptions): { source: string; flags: string } {
  if (pattern === undefined)
    return { source: projects?.length ? projectSource(projects) : DEFAULT_SHAPES, flags: '' };
  const { source, flags } = new RegExp(pattern);
  // People describe one ticket alone, but we look for it inside a message: it has no anchors and no spaces.
  const inMessage: Record<string, string> = { '^': '', $: '', '.': String.raw`\S` };
  return {
    source: source.replace(TOKEN, (token) => inMessage[token] ?? token),
    flags: flags.replace(/[^iuv]/g, ''),
  };
}

/**
 * What the header grammar takes for a ticket: the allowed ones and the default shapes, so that another
 * project's ticket is one error and not also a wrongly cased subject. It has no groups and needs no flags.
 */
export function buildGrammarTicketPattern(options: TicketOptions): string {
  const { source, flags } = getTicketPattern(options);
  const cannotBeEmbedded = /\\(?:[1-9]|k<|[pPu]\{)/.test(source);
  if (source === DEFAULT_SHAPES || cannotBeEmbedded) return matchWholeWord(DEFAULT_SHAPES);
  const own = matchWholeWord(embeddable(source, flags.includes('i')));
  // The alternatives exclude each other, or a row of tickets could be matched in exponentially many ways.
  return `(?:${own}|(?!${own})${matchWholeWord(DEFAULT_SHAPES)})`;
}

/** A pattern that can match the commas between tickets could split a row of them in countless ways. */
export function allowsTicketLists(options: TicketOptions): boolean {
  return (
    options.pattern === undefined ||
    !/\\[SWDs]|\[\^|\[[^\]]*[,/&+ ][^\]]*\][*+{]/.test(getTicketPattern(options).source)
  );
}

/** An escape, a class, the opening of a capturing group, an anchor, a dot or a letter. */
const TOKEN =
  /\\(?:u[\da-f]{4}|x[\da-f]{2}|[pk][{<][^}>]*[}>]|.)|\[(?:\\.|[^\]\\])*\]|\(\?<[^=!][^>]*>|\((?!\?)|[$^.a-z]/gi;

function embeddable(source: string, ignoresCase: boolean): string {
  return source.replace(TOKEN, (token) => {
    if (token.startsWith('(')) return '(?:';
    if (!ignoresCase || token.startsWith('\\')) return token;
    const bothCases = token.replace(/\\.|[a-z](?:-[a-z])?/gi, (part) =>
      part.startsWith('\\') ? part : part.toLowerCase() + part.toUpperCase(),
    );
    return token.startsWith('[') ? bothCases : `[${bothCases}]`;
  });
}
