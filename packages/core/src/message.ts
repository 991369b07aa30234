/** A commit message as the rules see it. */
export interface Message {
  header: string;
  /** What follows the header. */
  lines: readonly string[];
  type: string | undefined;
  scope: string | undefined;
  subject: string | undefined;
  isBreaking: boolean;
}

export function splitMessage(text: string): Pick<Message, 'header' | 'lines'> {
  const all = text.split(/\r?\n/);
  const [header = '', ...lines] = all.slice(
    Math.max(
      0,
      all.findIndex((line) => line.trim() !== ''),
    ),
  );
  return { header, lines };
}

/** A prefix without a colon must be a word of its own. */
export function hasFooter(lines: readonly string[], prefixes: readonly string[]): boolean {
  return lines.some((line) =>
    prefixes.some(
      (prefix) =>
        line.startsWith(prefix) && (prefix.endsWith(':') || /^(?:[\s:]|$)/.test(line.slice(prefix.length))),
    ),
  );
}

/** The word of a type: `feat` for `✨ feat` and for `:sparkles: Feat`. */
export function normalizeType(type: string): string {
  if (/^[a-z]+$/.test(type)) return type;
  return (/\p{L}[\p{L}\d_-]*/u.exec(type.replace(/:[a-z0-9_+-]+:/g, ' '))?.[0] ?? type).toLowerCase();
}

export const isDependencyUpdate = ({ scope }: Partial<Pick<Message, 'scope'>>): boolean =>
  scope === 'deps' || scope === 'deps-dev';

/** What Azure DevOps puts before the title of a pull request. */
export const AZURE_MERGE_PREFIX = /^Merged PR \d+: /;

export const SCISSORS = ' ------------------------ >8 ------------------------';
/** What git picks from when `core.commentChar` is `auto`. */
const AUTO_COMMENT = /^[#;@!$%^&|:](?=\s|$)/;

/**
 * The message that git will record from an edited file: without the `--verbose` diff and, if
 * `stripsComments`, without comment lines. `commentMark` may be `auto`.
 */
export function cleanMessage(text: string, commentMark: string, stripsComments: boolean): string {
  const lines = text.split(/\r?\n/);
  const cut = lines.findIndex(
    (line) =>
      line.endsWith(SCISSORS) &&
      (commentMark === 'auto' ? line.length === SCISSORS.length + 1 : line === commentMark + SCISSORS),
  );
  const kept = cut < 0 ? lines : lines.slice(0, cut);
  const mark =
    commentMark === 'auto'
      ? AUTO_COMMENT.exec(lines[cut] ?? kept.findLast((line) => line !== '') ?? '')?.[0]
      : commentMark;
  return (stripsComments && mark ? kept.filter((line) => !line.startsWith(mark)) : kept).join('\n');
}

/** An edited `file` with `mended` in place of the `message` that `cleanMessage` found in it. All else stays. */
export function replaceMessageInFile(file: string, message: string, mended: string): string {
  const lines = file.split('\n');
  const [all, now] = [message.split('\n'), mended.split('\n')];
  const places: number[] = [];
  lines.forEach((line, index) => line.replace(/\r$/, '') === all[places.length] && places.push(index));
  const isText = (line: string): boolean => line.trim() !== '';
  const [first, last] = [all.findIndex(isText), all.findLastIndex(isText)];
  const [start = 0, end = 0] = [places[first], places[last]];
  const endOf = (line = ''): string => (line.endsWith('\r') ? '\r' : '');
  const written = now.map((line, index) => line + endOf(lines[index < now.length - 1 ? start : end]));
  // git keeps such a line under some settings, so each stays before the line that it stood before.
  const merged: string[] = [];
  let done = 0;
  for (let index = first + 1; index <= last; index++) {
    const old = all[index] ?? '';
    const found = now.findIndex(
      (line, at) => at > done && (line === old || (line !== '' && old.startsWith(line))),
    );
    const until = found < 0 ? done + 1 : found;
    merged.push(...written.slice(done, until), ...lines.slice((places[index - 1] ?? 0) + 1, places[index]));
    done = until;
  }
  return [...lines.slice(0, start), ...merged, ...written.slice(done), ...lines.slice(end + 1)].join('\n');
}

/** What stays the same however a message reached us: from git, through commitlint or from a service's API. */
export function normalizeMessage(text: string): string {
  // With `log.showSignature`, git prints gpg's verdict before the message.
  return text
    .replace(/^(?:gpg: .*\n)+/, '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}

/** As `splitMessage` gives it, without a pass over a body that may be very long. */
export function getHeader(text: string): string {
  const first = Math.max(0, text.search(/\S/));
  const end = text.indexOf('\n', first);
  return splitMessage(end < 0 ? text : text.slice(0, end + 1)).header;
}
