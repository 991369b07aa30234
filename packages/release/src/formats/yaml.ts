// Finds the version in YAML files, such as Chart.yaml, pubspec.yaml and OpenAPI documents.
import { isAlias, isScalar, parseDocument } from 'yaml';
import type { Document } from 'yaml';
import { createVersionField } from './format.ts';
import type { VersionField, VersionFormat } from './format.ts';

function parseYaml(text: string): Document {
  const document = parseDocument(text);
  const [error] = document.errors;
  if (error) throw new Error(error.message.replace(/:\n.*/s, ''));
  return document;
}

function findFields(text: string, path: readonly string[]): VersionField[] {
  const document = parseYaml(text);
  const nodeOrAlias = document.getIn(path, true);
  const node = isAlias(nodeOrAlias) ? nodeOrAlias.resolve(document) : nodeOrAlias;
  return isScalar(node) && node.range && node.value !== null
    ? [createVersionField(text, node.range[0], node.range[1])]
    : [];
}

export const yaml: VersionFormat = (text) => findFields(text, ['version']);

export const openApiYaml: VersionFormat = (text) => findFields(text, ['info', 'version']);

/** In `1.2.3+45`, 45 is the build number for the app stores. It is left out, so that a bump keeps it. */
export const pubspec: VersionFormat = (text) =>
  yaml(text).map((field) => {
    const [version = '', buildNumber] = field.version.split('+');
    return { ...createVersionField(text, field.start, field.start + version.length), buildNumber };
  });
