import { defineConfig } from 'commitlint-config-commitpact';

export default defineConfig({
  header: '[{ticket}] {type}({scope})!: {subject}',
  types: [
    { value: 'feat', name: 'feat:   something new for the customer' },
    { value: 'fix', name: 'fix:    something that was broken' },
    { value: 'chore', name: 'chore:  nothing that the customer sees' },
  ],
  scopes: ['cart', 'checkout'],
  ticket: { projects: ['SHOP', 'OPS'], matchBranch: true },
  // The shop is deployed without version numbers, so the version rule is turned off.
  version: false,
});
