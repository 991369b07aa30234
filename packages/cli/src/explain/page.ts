// A rule's page, from the docs that the build puts beside the code.
import fs from 'node:fs';
import path from 'node:path';
import type { LoadedConfig } from '@commitpact/linter';
import { toDisplayPath } from '@commitpact/repo';
import { toJson } from '../output.ts';

export interface Page {
  name: string;
  /** The rule's entry in the project's config. Null where that cannot be loaded. */
  setting: { level: string; when: unknown; value: unknown } | null;
  /** Markdown. */
  text: string;
  file: string | null;
}

const DOCS = path.join(import.meta.dirname, '../docs');
const BUILT_IN = path.join(DOCS, 'commitlint-rules.md');

/** Undefined for a name that is no rule. */
export function pageOf(name: string, loaded: LoadedConfig | undefined): Page | undefined {
  const entry = loaded && Object.hasOwn(loaded.config.rules, name) ? loaded.config.rules[name] : undefined;
  const [level = 0, when, value] = entry ?? [];
  const setting = loaded ? { level: ['off', 'warning', 'error'][level] ?? 'off', when, value } : null;
  const own = fs.readdirSync(path.join(DOCS, 'rules')).find((file) => file === `${name}.md`);
  const file = own ? path.join(DOCS, 'rules', own) : BUILT_IN;
  const whole = fs.readFileSync(file, 'utf8');
  const text = own
    ? whole
    : whole.split(/^#(?=# )/m).find((section) => section.split('\n', 1)[0]?.includes(`\`${name}\``));
  if (text !== undefined) return { name, setting, text: text.trim(), file };
  return (
    entry && {
      name,
      setting,
      text: `# \`${name}\`\n\nA plugin in your config brings this rule; see its docs.`,
      file: null,
    }
  );
}

export function pageAsText({ setting, text, file }: Page): string {
  const { level, when, value } = setting ?? {};
  const options = value === undefined || toJson(value) === '{}' ? '' : ` ${toJson(value)}`;
  return [
    text
      .replace(/\[([^[\]]+)\]\([^()]+\)/g, '$1')
      .replace(/^```.*\n([^]*?)\n```$/gm, (_, code: string) => code.replace(/^(?=.)/gm, '    ')),
    setting && `In this project: ${level === 'off' ? 'off' : `${level}, ${String(when)}${options}`}`,
    file && `This page, with its links: ${toDisplayPath(file)}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
