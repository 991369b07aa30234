// Finds the version in Maven's pom.xml and in the project files of .NET.
import { XmlElement, XmlText, parseXml } from '@rgrove/parse-xml';
import { createVersionField } from './format.ts';
import type { VersionField, VersionFormat } from './format.ts';

/** A property can refer to another property. This limit stops a cycle. */
const MAX_PROPERTY_DEPTH = 4;

function parseRootElement(text: string): XmlElement[] {
  const { root } = parseXml(text, {
    includeOffsets: true,
    ignoreUndefinedEntities: true,
    preserveComments: true,
  });
  return root ? [root] : [];
}

function findChildren(elements: readonly XmlElement[], name: string): XmlElement[] {
  return elements.flatMap(({ children }) =>
    children.filter((child): child is XmlElement => child instanceof XmlElement && child.name === name),
  );
}

/** Returns the text of the first element. If that text is a property such as `${revision}`, it returns its value. */
function findField(
  text: string,
  [element]: readonly XmlElement[],
  properties: readonly XmlElement[],
  depth = 0,
): VersionField[] {
  const node = element?.children.find((child) => child instanceof XmlText && child.text.trim() !== '');
  if (!node) return [];
  const [, cdataOpening = '', content = ''] =
    /^(\s*<!\[CDATA\[)?(.*?)(?:\]\]>\s*)?$/s.exec(text.slice(node.start, node.end)) ?? [];
  const start = node.start + cdataOpening.length;
  const field = createVersionField(text, start, start + content.length);
  if (!field.version.includes('$')) return [field];
  const propertyName = /^\$[{(]([\w.-]+)[})](?:\$\{(?:sha1|changelist)\})*$/.exec(field.version)?.[1];
  // If the text is more than one property, the build computes the version. Then the file has no version to check.
  if (propertyName === undefined || depth > MAX_PROPERTY_DEPTH) return [];
  return findField(text, findChildren(properties, propertyName), properties, depth + 1);
}

export const maven: VersionFormat = (text) => {
  const project = parseRootElement(text);
  return findField(text, findChildren(project, 'version'), findChildren(project, 'properties'));
};

export const csproj: VersionFormat = (text) => {
  const groups = findChildren(parseRootElement(text), 'PropertyGroup');
  return ['Version', 'VersionPrefix', 'PackageVersion']
    .flatMap((name) => findField(text, findChildren(groups, name), groups))
    .slice(0, 1);
};
