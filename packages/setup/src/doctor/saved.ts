import { SAVE_AS_UTF_8, quoteForShell } from '@commitpact/core';
import type { ProjectFiles } from '../project/files.ts';
import { findManagerBySettingsFile } from '../project/managers/index.ts';
import type { Finding } from './finding.ts';

/** Faults in how a hook's script is saved. Its manager's settings may be saved as the manager can read them. */
export function checkSaved(
  files: ProjectFiles,
  file: string,
  platform: string = process.platform,
): Finding[] {
  const script = files.read(file);
  const manager = findManagerBySettingsFile(file);
  const isSettings = manager !== undefined || /\.(?:json|jsonc|ya?ml|toml|[cm]?js|py)$/.test(file);
  const strictManager = manager?.rejectsUtf16 ? manager.name : undefined;
  const reader = isSettings ? strictManager : 'a shell';
  if (reader !== undefined && script?.encoding.startsWith('utf-16'))
    return [{ cause: `${file} is in UTF-16, which ${reader} cannot read`, suggestion: SAVE_AS_UTF_8 }];
  if (!script || isSettings) return [];
  const findings: Finding[] = [];
  if (script.hasMark)
    findings.push({
      cause: `${file} starts with a byte-order mark, which a shell takes for part of the first command`,
      suggestion: 'save it as UTF-8 without the mark',
    });
  // The shell of Git for Windows reads CRLF, and core.autocrlf makes it usual there.
  if (script.text.includes('\r\n') && platform !== 'win32')
    findings.push({
      cause: `${file} has CRLF line ends, and a shell takes the CR for part of each line`,
      suggestion: `save it with LF${file.includes('.git/') ? '' : `, and add "${quoteForShell(file)} text eol=lf" to .gitattributes`}`,
    });
  return findings;
}
