// Reads git's tree objects in place. A range visits each version of a folder once, mostly for one name.
import { RecentCache } from '@commitpact/core';
import type { TreeEntry } from '@commitpact/core';

export type StoredEntry = TreeEntry & { id: string };

export function getEntryKind(mode: string): TreeEntry['kind'] {
  return mode.startsWith('100') ? 'file' : mode.startsWith('4') ? 'folder' : 'other';
}

/** A position in a tree object, whose entries are `mode name\0id`. */
class Cursor {
  start = 0;
  nameStart = 0;
  nameEnd = 0;
  end = 0;
  readonly bytes: Buffer;
  readonly #idBytes: number;

  constructor(bytes: Buffer, idBytes: number) {
    this.bytes = bytes;
    this.#idBytes = idBytes;
    this.next();
  }

  get isDone(): boolean {
    return this.start >= this.bytes.length;
  }

  next(): void {
    const { bytes } = this;
    let at = (this.start = this.end);
    while (at < bytes.length && bytes[at] !== 32) at++;
    this.nameStart = at + 1;
    while (at < bytes.length && bytes[at] !== 0) at++;
    this.nameEnd = at;
    this.end = at + 1 + this.#idBytes;
  }

  name(): string {
    return this.bytes.toString('utf8', this.nameStart, this.nameEnd);
  }

  kind(): TreeEntry['kind'] {
    return getEntryKind(this.bytes.toString('latin1', this.start, this.nameStart - 1));
  }

  entry(): StoredEntry {
    return { kind: this.kind(), id: this.bytes.toString('hex', this.nameEnd + 1, this.end) };
  }

  /** Whether the bytes at `start` are those of `other` from `otherStart` to `otherEnd`. */
  holds(start: number, other: Buffer, otherStart: number, otherEnd: number): boolean {
    for (let at = otherEnd - otherStart - 1; at >= 0; at--)
      if (this.bytes[start + at] !== other[otherStart + at]) return false;
    return true;
  }
}

/** Where each name's entry is. The versions of a folder mostly differ only in their ids, and then share one. */
interface TreeLayout {
  bytes: Buffer;
  places: Map<string, { kind: TreeEntry['kind']; start: number; idStart: number }>;
  names: ReadonlySet<string>;
}

const layoutsBySize = new RecentCache<{ last?: TreeLayout }>(256);

function fits(bytes: Buffer, layout: TreeLayout): boolean {
  for (const { start, idStart } of layout.places.values())
    for (let at = start; at < idStart; at++) if (bytes[at] !== layout.bytes[at]) return false;
  return true;
}

export class TreeObject {
  readonly #bytes: Buffer;
  readonly #idBytes: number;
  #layout: TreeLayout | undefined;

  /** The length of `id` tells SHA-1 from SHA-256. */
  constructor(bytes: Buffer, id: string) {
    this.#bytes = bytes;
    this.#idBytes = id.length / 2;
  }

  /** The same set for as long as no name changes, so that what follows from the names can be remembered. */
  names(): ReadonlySet<string> {
    return (this.#layout ??= this.#findLayout()).names;
  }

  find(name: string): StoredEntry | undefined {
    const place = (this.#layout ??= this.#findLayout()).places.get(name);
    return (
      place && {
        kind: place.kind,
        id: this.#bytes.toString('hex', place.idStart, place.idStart + this.#idBytes),
      }
    );
  }

  #findLayout(): TreeLayout {
    const known = layoutsBySize.get(`${this.#bytes.length} ${this.#idBytes}`, () => ({}));
    if (known.last && fits(this.#bytes, known.last)) return known.last;
    const places: TreeLayout['places'] = new Map();
    for (const cursor = this.#cursor(); !cursor.isDone; cursor.next())
      places.set(cursor.name(), { kind: cursor.kind(), start: cursor.start, idStart: cursor.nameEnd + 1 });
    return (known.last = { bytes: this.#bytes, places, names: new Set(places.keys()) });
  }

  /** The entries that differ from those of `other`, as [ours, theirs] by name. */
  differences(other: TreeObject): Map<string, (StoredEntry | undefined)[]> {
    const found = new Map<string, (StoredEntry | undefined)[]>();
    const [ours, theirs] = [this.#cursor(), other.#cursor()];
    while (!ours.isDone || !theirs.isDone) {
      const bothGoOn = !ours.isDone && !theirs.isDone;
      if (bothGoOn && ours.holds(ours.start, theirs.bytes, theirs.start, theirs.end)) {
        ours.next();
        theirs.next();
        continue;
      }
      const order = bothGoOn ? Buffer.compare(sortKey(ours), sortKey(theirs)) : ours.isDone ? 1 : -1;
      [ours, theirs].forEach((cursor, side) => {
        if (side === 0 ? order > 0 : order < 0) return;
        const pair = found.get(cursor.name()) ?? [];
        pair[side] = cursor.entry();
        found.set(cursor.name(), pair);
        cursor.next();
      });
    }
    return found;
  }

  #cursor(): Cursor {
    return new Cursor(this.#bytes, this.#idBytes);
  }
}

/** git sorts a folder as if its name ended in a slash. */
function sortKey(cursor: Cursor): Buffer {
  const name = cursor.bytes.subarray(cursor.nameStart, cursor.nameEnd);
  return cursor.kind() === 'folder' ? Buffer.concat([name, Buffer.from('/')]) : name;
}
