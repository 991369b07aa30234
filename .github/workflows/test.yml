name: test

on:
  pull_request:
  push:
    branches: [main]
  workflow_call:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
      - if: github.ref_type != 'tag'
        run: npm run build && node dist/cli.cjs check --ci --reject-fixups --format github

  macos:
    runs-on: macos-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm test

  # The test suite needs a POSIX terminal, so Windows takes the way of a new user.
  windows:
    runs-on: windows-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: Install the tarball and run init
        run: |
          git init "$RUNNER_TEMP/app"
          npm pack --pack-destination "$RUNNER_TEMP/app"
          cd "$RUNNER_TEMP/app"
          git config user.name Tester
          git config user.email tester@example.com
          npm init --yes
          npm install --save-dev ./*.tgz
          node_modules/.bin/commitpact init --yes --pre-push
          git add --all
          git commit -m 'chore: ACME-1 set up'
      - name: A teammate's bad commit and push are rejected
        working-directory: ${{ runner.temp }}
        run: |
          git clone --config user.name=Tester --config user.email=tester@example.com app clone
          cd clone
          npm ci
          node_modules/.bin/commitpact doctor
          is_rejected() { ! "$@" >../output 2>&1 && grep header-pattern ../output; }
          is_rejected git commit --allow-empty -m stuff
          git commit --allow-empty --no-verify -m stuff
          is_rejected git push origin HEAD:refs/heads/topic
