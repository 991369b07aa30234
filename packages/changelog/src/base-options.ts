// Version 10 of the conventionalcommits preset has new names for some options. A team's settings have the old names,
// so the base preset gets both. Each version ignores the names that it does not know.

type Values = Readonly<Record<string, unknown>>;

/** For each old option: the function that replaces it, and the placeholders that its second argument fills. */
const URL_OPTIONS: Record<string, [name: string, getValues: (subject: never) => Values]> = {
  commitUrlFormat: ['formatCommitUrl', ({ hash }: Values) => ({ hash })],
  compareUrlFormat: ['formatCompareUrl', () => ({})],
  issueUrlFormat: ['formatIssueUrl', ({ issue, prefix }: Values) => ({ id: issue, prefix })],
  userUrlFormat: ['formatUserUrl', (user: string) => ({ user })],
};

const fillPlaceholders = (format: string, values: Values): string =>
  format.replace(/\{\{\s*(\w+)\s*\}\}/g, (_, name: string) => (values[name] as string | undefined) ?? '');

export function addNewOptionNames(options: Values): Values {
  const urlFunctions = Object.entries(URL_OPTIONS).flatMap(([oldName, [name, getValues]]) => {
    const format = options[oldName];
    if (typeof format !== 'string') return [];
    const formatUrl = (context: Values, subject: never): string =>
      fillPlaceholders(format, { ...context, ...getValues(subject) });
    return [[name, formatUrl] as const];
  });
  const types = Array.isArray(options.types)
    ? options.types.map((entry: Values) => ({ effect: entry.hidden ? 'hidden' : 'bump', ...entry }))
    : undefined;
  return { ...Object.fromEntries(urlFunctions), ...options, ...(types && { types }) };
}
