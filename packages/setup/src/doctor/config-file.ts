// Faults of the config as a file, which keep it from being loaded.
import { listFolderAndParents, joinPath, formatList, getFileName, getParentFolder } from '@commitpact/core';
import { ES_MODULE_SYNTAX } from '@commitpact/repo';
import { readDataFile } from '../project/data.ts';
import type { ProjectFiles } from '../project/files.ts';
import type { Finding } from './finding.ts';

/** `text` is that of the first, which may wrap another. */
export function checkRivals([used, ...rest]: readonly string[], text: string): Finding[] {
  const others = rest.filter((file) => !text.includes(`./${getFileName(file)}`));
  if (others.length === 0) return [];
  return [
    {
      cause: `commitlint reads only ${used}, and ignores ${formatList(others, 'and')}`,
      suggestion: 'keep one config, and delete the rest',
      isAdvice: true,
    },
  ];
}

/** Why the config did not load. `message` is the loader's own word, for when we know no better. */
export function explainLoadFailure(files: ProjectFiles, file: string, message: string): Finding {
  const manifests = listFolderAndParents(getParentFolder(file)).map((folder) =>
    joinPath(folder, 'package.json'),
  );
  const manifest = manifests.find((each) => files.read(each));
  const { text = '' } = files.read(file) ?? {};
  const isModule = ES_MODULE_SYNTAX.test(text);
  const isCommonJs = /\bmodule\.exports\b|\brequire\(/.test(text) && !text.includes('createRequire');
  const type =
    file.endsWith('.js') && manifest
      ? readDataFile(files, manifest).type
      : { '.mjs': 'module', '.cjs': 'commonjs' }[file.slice(-4)];
  const why = file.endsWith('.js') ? `${manifest} has "type": "${String(type)}"` : 'its name says otherwise';
  const renamed = (ending: string): string => `rename it to ${file.replace(/\w+$/, ending)}`;
  if (isModule && isCommonJs)
    return {
      cause: `${file} mixes an ES module's import or export with require or module.exports`,
      suggestion: 'write all of it in one of the two forms',
    };
  if (isCommonJs && type === 'module')
    return {
      cause: `${file} is written as CommonJS, but ${why}`,
      suggestion: `${renamed('cjs')}, or write it with import and export default`,
    };
  if (isModule && type === 'commonjs')
    return {
      cause: `${file} is written as an ES module, but ${why}`,
      suggestion: `${renamed('mjs')}, or write it with require and module.exports`,
    };

  return { cause: message.replace(/\nmend it;.*/s, '').replaceAll('\n', '\n  '), suggestion: `mend ${file}` };
}
