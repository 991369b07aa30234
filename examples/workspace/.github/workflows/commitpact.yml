name: commitpact

on:
  pull_request:
  merge_group:
  push:
    branches:
      - main
    tags:
      - '**'

permissions:
  contents: read

jobs:
  commitpact:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: corepack enable
      - run: pnpm install --frozen-lockfile
      - run: node_modules/.bin/commitpact check --ci --reject-fixups --format github
