import fs from 'node:fs';
import path from 'node:path';

/** Replaces a file in one step, so that it is whole even if we are killed. It keeps its mode and its link. */
export function writeFileAtomically(
  file: string,
  content: Buffer | string | Iterable<Buffer>,
  mode?: number,
): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  const target = existing ? fs.realpathSync(file) : file;
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  else fs.mkdirSync(path.dirname(target), { recursive: true });
  const draft = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`);
  try {
    fs.writeFileSync(draft, '');
    for (const block of typeof content === 'string' || Buffer.isBuffer(content) ? [content] : content)
      fs.appendFileSync(draft, block);
    fs.appendFileSync(draft, '', { flush: true });
    const wantedMode = mode ?? existing?.mode;
    if (wantedMode !== undefined) fs.chmodSync(draft, wantedMode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
