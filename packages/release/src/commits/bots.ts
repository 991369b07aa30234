// Names are compared whole: other bots write code, and people have names like a bot's.
const NAMES: ReadonlySet<string> = new Set([
  'dependabot',
  'dependabot[bot]',
  'dependabot-bot',
  'dependabot-preview[bot]',
  'depfu[bot]',
  'greenkeeper[bot]',
  'pre-commit-ci[bot]',
  'pyup-bot',
  'renovate',
  'renovate bot',
  'renovate[bot]',
  'renovate-bot',
  'scala steward',
  'scala-steward',
  'snyk-bot',
]);

// A bot with an address of its own may commit under any name.
const EMAILS: ReadonlySet<string> = new Set([
  'bot@renovateapp.com',
  'github-bot@pyup.io',
  'renovate@whitesourcesoftware.com',
  'snyk-bot@snyk.io',
  'support@dependabot.com',
  'support@greenkeeper.io',
]);

/** Whether a commit's author is a bot that only updates dependencies. */
export function isDependencyBot({ name, email }: { name: string; email: string }): boolean {
  return NAMES.has(name.toLowerCase()) || EMAILS.has(email.toLowerCase());
}
