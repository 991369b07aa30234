// Tells editors what a config in JSON or YAML may hold.
import path from 'node:path';
import { listFolderAndParents, joinPath, getFileName, getParentFolder } from '@commitpact/core';
import { isPlainObject } from '@commitpact/release';
import { tryParse } from '../project/data.ts';
import { PACKAGE_NAME } from '../project/project.ts';
import { isJsonText, addFirstJsonKey } from '../edit/json.ts';
import { insertLinesAfter } from '../edit/text.ts';
import type { InitPlan } from './plan.ts';

export function planSchema(plan: InitPlan, file: string): void {
  const { files, folder } = plan.project;
  // Under Plug'n'Play the package is in an archive, to which no lasting path leads.
  const schema = listFolderAndParents(folder)
    .map((each) => joinPath(each, `node_modules/${PACKAGE_NAME}/dist/schema.json`))
    .find((each) => files.read(each));
  const text = files.read(file)?.text ?? '';
  const isPlainData =
    !/^package\.|\.[cm]?[jt]s$/.test(getFileName(file)) && isPlainObject(tryParse(files, 'yaml', text));
  if (schema === undefined || !isPlainData || text.includes('$schema')) return;
  const address = path.posix.relative(`/${getParentFolder(file)}`, `/${schema}`).replace(/^(?!\.\.\/)/, './');
  plan.edit(file, 'editors complete and check the options', () =>
    isJsonText(file, text)
      ? addFirstJsonKey(text, '$schema', address)
      : insertLinesAfter(text, 0, [`# yaml-language-server: $schema=${address}`]),
  );
}
