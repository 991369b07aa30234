/** A version, and where its characters stand in the file's text. */
export interface VersionField {
  version: string;
  start: number;
  end: number;
}

/** Gives the fields that hold the version; the first one counts. It throws on text that it cannot parse. */
export type VersionFormat = (text: string) => VersionField[];

/** The field from `start` to `end`, without quotes, spaces and a leading `v`, which all stay as they are. */
export function createVersionField(text: string, start: number, end: number): VersionField {
  const written = text.slice(start, end);
  const lead = /^[\s"']*(?:v(?=\d))?/.exec(written)?.[0].length ?? 0;
  let length = written.length;
  while (length > lead && /[\s"']/.test(written.charAt(length - 1))) length--;
  return { version: written.slice(lead, length), start: start + lead, end: start + length };
}

export function getLineNumber(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
