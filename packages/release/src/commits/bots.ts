// A name must match completely. Other bots write real code, and a person's name can look like the name of a bot.
const BOT_NAMES: ReadonlySet<string> = new Set([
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

// These bots can commit under any name, so we recognise them by their address.
const BOT_EMAILS: ReadonlySet<string> = new Set([
  'bot@renovateapp.com',
  'github-bot@pyup.io',
  'renovate@whitesourcesoftware.com',
  'snyk-bot@snyk.io',
  'support@dependabot.com',
  'support@greenkeeper.io',
]);

/** True if the author of a commit is a bot that only updates dependencies. */
export function isDependencyBot({ name, email }: { name: string; email: string }): boolean {
  return BOT_NAMES.has(name.toLowerCase()) || BOT_EMAILS.has(email.toLowerCase());
}
