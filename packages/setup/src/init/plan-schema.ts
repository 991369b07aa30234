// Adds a link to our JSON Schema to a config in JSON or YAML, so that editors can complete and check the options.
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
  // With Plug'n'Play, this finds nothing. The package is then in an archive that has no stable path.
  const schema = listFolderAndParents(folder)
    .map((parent) => joinPath(parent, `node_modules/${PACKAGE_NAME}/dist/schema.json`))
    .find((candidate) => files.read(candidate));
  const text = files.read(file)?.text ?? '';
  const isPlainData =
    !/^package\.|\.[cm]?[jt]s$/.test(getFileName(file)) && isPlainObject(tryParse(files, 'yaml', text));
  if (schema === undefined || !isPlainData || text.includes('$schema')) return;
  const schemaPath = path.posix
    .relative(`/${getParentFolder(file)}`, `/${schema}`)
    .replace(/^(?!\.\.\/)/, './');
  plan.edit(file, 'lets editors complete and check the options', () =>
    isJsonText(file, text)
      ? addFirstJsonKey(text, '$schema', schemaPath)
      : insertLinesAfter(text, 0, [`# yaml-language-server: $schema=${schemaPath}`]),
  );
}
