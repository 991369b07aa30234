// Finds the reasons why commitlint does not load a config file.
import { listFolderAndParents, joinPath, formatList, getFileName, getParentFolder } from '@commitpact/core';
import { ES_MODULE_SYNTAX } from '@commitpact/repo';
import { readDataFile } from '../project/data.ts';
import type { ProjectFiles } from '../project/files.ts';
import type { SetupProblem } from './problem.ts';

/** commitlint reads only the first config that it finds. Another one is fine if the first one imports it. */
export function checkIgnoredConfigs(configFiles: readonly string[], firstConfigText: string): SetupProblem[] {
  const [firstFile, ...otherFiles] = configFiles;
  const ignoredFiles = otherFiles.filter((file) => !firstConfigText.includes(`./${getFileName(file)}`));
  if (ignoredFiles.length === 0) return [];
  return [
    {
      cause: `commitlint reads only ${firstFile}, and ignores ${formatList(ignoredFiles, 'and')}.`,
      suggestion: 'Keep one config, and delete the others.',
      isMinor: true,
    },
  ];
}

/** Recognises a mix-up between CommonJS and ES modules. For any other error, it shows the loader's message. */
export function explainLoadFailure(files: ProjectFiles, file: string, errorMessage: string): SetupProblem {
  const text = files.read(file)?.text ?? '';
  const hasModuleSyntax = ES_MODULE_SYNTAX.test(text);
  const hasCommonJsSyntax = /\bmodule\.exports\b|\brequire\(/.test(text) && !text.includes('createRequire');
  if (hasModuleSyntax && hasCommonJsSyntax)
    return {
      cause: `${file} mixes import or export with require or module.exports.`,
      suggestion: 'Write the whole file either as an ES module or as CommonJS.',
    };

  const expected = getExpectedModuleType(files, file);
  const withExtension = (extension: string): string => file.replace(/\w+$/, extension);
  if (hasCommonJsSyntax && expected?.type === 'module')
    return {
      cause: `${file} is written as CommonJS, but ${expected.reason}.`,
      suggestion: `Rename it to ${withExtension('cjs')}, or rewrite it with import and export default.`,
    };
  if (hasModuleSyntax && expected?.type === 'commonjs')
    return {
      cause: `${file} is written as an ES module, but ${expected.reason}.`,
      suggestion: `Rename it to ${withExtension('mjs')}, or rewrite it with require and module.exports.`,
    };
  return describeConfigError(file, errorMessage);
}

/** The linter ends some errors by suggesting `commitpact doctor`. That line is removed, since doctor is running. */
export function describeConfigError(file: string, errorMessage: string): SetupProblem {
  return {
    cause: errorMessage.replace(/\n.*run commitpact doctor\.$/, ''),
    suggestion: `Fix the error in ${file}.`,
  };
}

/** Node decides by the extension. For a `.js` file, it uses the `type` of the nearest package.json. */
function getExpectedModuleType(
  files: ProjectFiles,
  file: string,
): { type: unknown; reason: string } | undefined {
  if (file.endsWith('.mjs')) return { type: 'module', reason: 'its name ends in .mjs' };
  if (file.endsWith('.cjs')) return { type: 'commonjs', reason: 'its name ends in .cjs' };
  if (!file.endsWith('.js')) return undefined;
  const manifestFile = listFolderAndParents(getParentFolder(file))
    .map((folder) => joinPath(folder, 'package.json'))
    .find((candidate) => files.read(candidate));
  if (manifestFile === undefined) return undefined;
  const { type } = readDataFile(files, manifestFile);
  return { type, reason: `${manifestFile} has "type": "${String(type)}"` };
}
