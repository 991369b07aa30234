import { XmlElement, XmlText, parseXml } from '@rgrove/parse-xml';
import { createVersionField } from './format.ts';
import type { VersionField, VersionFormat } from './format.ts';

function rootOf(text: string): XmlElement[] {
  const { root } = parseXml(text, {
    includeOffsets: true,
    ignoreUndefinedEntities: true,
    preserveComments: true,
  });
  return root ? [root] : [];
}

function childrenOf(elements: readonly XmlElement[], name: string): XmlElement[] {
  return elements.flatMap(({ children }) =>
    children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
  );
}

/** The first element's text. A version that only names a property, such as `${revision}`, is that property's. */
function fieldOf(
  text: string,
  [element]: readonly XmlElement[],
  properties: readonly XmlElement[],
  depth = 0,
): VersionField[] {
  const node = element?.children.find((child) => child instanceof XmlText && child.text.trim() !== '');
  if (!node) return [];
  const [, opening = '', inner = ''] =
    /^(\s*<!\[CDATA\[)?(.*?)(?:\]\]>\s*)?$/s.exec(text.slice(node.start, node.end)) ?? [];
  const field = createVersionField(
    text,
    node.start + opening.length,
    node.start + opening.length + inner.length,
  );
  if (!field.version.includes('$')) return [field];
  const name = /^\$[{(]([\w.-]+)[})](?:\$\{(?:sha1|changelist)\})*$/.exec(field.version)?.[1];
  // Anything else is put together by the build, so the file has no version to judge.
  return name === undefined || depth > 4
    ? []
    : fieldOf(text, childrenOf(properties, name), properties, depth + 1);
}

export const maven: VersionFormat = (text) => {
  const project = rootOf(text);
  return fieldOf(text, childrenOf(project, 'version'), childrenOf(project, 'properties'));
};

export const csproj: VersionFormat = (text) => {
  const groups = childrenOf(rootOf(text), 'PropertyGroup');
  return ['Version', 'VersionPrefix', 'PackageVersion']
    .flatMap((name) => fieldOf(text, childrenOf(groups, name), groups))
    .slice(0, 1);
};
