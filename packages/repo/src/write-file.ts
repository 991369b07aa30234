import fs from 'node:fs';
import path from 'node:path';

/**
 * Replaces a file in one step, so that it is never left half written if the process is killed.
 * An existing file keeps its permissions unless `mode` is given. A symbolic link stays a link.
 */
export function writeFileAtomically(
  file: string,
  content: Buffer | string | Iterable<Buffer>,
  mode?: number,
): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  const target = existing ? fs.realpathSync(file) : file;
  // Renaming would replace a read-only file without an error.
  if (existing) fs.accessSync(target, fs.constants.W_OK);
  else fs.mkdirSync(path.dirname(target), { recursive: true });

  const temporaryFile = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`);
  const blocks = typeof content === 'string' || Buffer.isBuffer(content) ? [content] : content;
  try {
    fs.writeFileSync(temporaryFile, '');
    for (const block of blocks) fs.appendFileSync(temporaryFile, block);
    fs.appendFileSync(temporaryFile, '', { flush: true });
    const newMode = mode ?? existing?.mode;
    if (newMode !== undefined) fs.chmodSync(temporaryFile, newMode);
    fs.renameSync(temporaryFile, target);
  } finally {
    fs.rmSync(temporaryFile, { force: true });
  }
}
