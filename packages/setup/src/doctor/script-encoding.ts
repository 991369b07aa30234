// Checks the encoding and the line endings of a hook. Editors on Windows often save a file that a shell cannot run.
import { SAVE_AS_UTF_8, quoteForShell } from '@commitpact/core';
import type { ProjectFiles } from '../project/files.ts';
import { findManagerBySettingsFile } from '../project/managers/index.ts';
import type { SetupProblem } from './problem.ts';

/** `file` is a shell script or the settings file of a hook manager. Only the manager has to read its settings. */
export function checkScriptEncoding(
  files: ProjectFiles,
  file: string,
  platform: string = process.platform,
): SetupProblem[] {
  const script = files.read(file);
  if (!script) return [];
  const manager = findManagerBySettingsFile(file);
  const isUtf16 = script.encoding.startsWith('utf-16');
  const reportUtf16 = (reader: string): SetupProblem[] => [
    { cause: `${file} is saved as UTF-16, which ${reader} cannot read.`, suggestion: SAVE_AS_UTF_8 },
  ];
  const isSettingsFile = manager !== undefined || /\.(?:json|jsonc|ya?ml|toml|[cm]?js|py)$/.test(file);
  if (isSettingsFile) return isUtf16 && manager?.rejectsUtf16 ? reportUtf16(manager.name) : [];
  if (isUtf16) return reportUtf16('a shell');

  const problems: SetupProblem[] = [];
  if (script.hasMark)
    problems.push({
      cause: `${file} starts with a byte-order mark. A shell reads the mark as part of the first command.`,
      suggestion: 'Save it as UTF-8 without a byte-order mark.',
    });
  // The shell of Git for Windows can read CRLF, and core.autocrlf makes CRLF common there.
  if (script.text.includes('\r\n') && platform !== 'win32') {
    const isVersioned = !file.includes('.git/');
    const attributesHint = ` To keep them, add "${quoteForShell(file)} text eol=lf" to .gitattributes.`;
    problems.push({
      cause: `${file} has CRLF line endings. A shell reads the CR as part of each line.`,
      suggestion: `Save it with LF line endings.${isVersioned ? attributesHint : ''}`,
    });
  }
  return problems;
}
