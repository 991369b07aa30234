// Finding, reading and writing the version in every supported kind of file.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bumpVersion, lintStaged, createRepo } from '../../../../test/support/linter.ts';

/** A test replaces `@` with the project's version. Each `1.2.3` is the version of something else, and must be ignored. */
const FILES = {
  'package.json': '{\n\t"scripts": { "version": "1.2.3" },\n\t"version" : "@"\n}',
  'deno.jsonc': '{\n  // "version": "1.2.3"\n  "version": "@",\n}\n',
  'deno.json': '{ "version": "@" }',
  'jsr.json': '{ "name": "x", "version": "@" }',
  'composer.json': '{\n    "require": { "version": "1.2.3" },\n    "version": "v@"\n}\n',
  'manifest.json': '{ "manifest_version": 3, "version": "@" }',
  'Cargo.toml': '[dependencies.log]\nversion = "1.2.3"\n\n[package]\nversion = "@" # größe\n',
  'pyproject.toml': "[tool.other]\nversion = '1.2.3'\n[tool.poetry]\nversion = '@'\n",
  'pom.xml':
    '<?xml version="1.0"?>\n<!-- 😀 <version>1.2.3</version> -->\n<project>\n<parent><version>1.2.3</version></parent>\n<version>\n@\n</version>\n</project>\n',
  'build.gradle': "plugins { id 'x' version '1.2.3' }\n// version = '1.2.3'\nversion '@'\n",
  'build.gradle.kts': 'dependencies { version = "1.2.3" }\nversion = "@"\n',
  'gradle.properties': 'kotlin.version=1.2.3\nversion=@\n',
  'App.csproj':
    '<Project>\n<ItemGroup><PackageReference><Version>1.2.3</Version></PackageReference></ItemGroup>\n<PropertyGroup><Version>@</Version></PropertyGroup>\n</Project>\n',
  'Chart.yaml': 'appVersion: "1.2.3"\ndependencies:\n  - version: 1.2.3\nversion: @ # chart\n',
  'pubspec.yaml': 'name: app\nversion: @+45\n',
  'openapi.yaml': "openapi: 3.1.0\ninfo:\n  version: '@'\n",
  'openapi.json': '{ "openapi": "3.1.0", "info": { "version": "@" } }',
  VERSION: '@\n',
};
const ENCODINGS = {
  'in UTF-8': (text) => Buffer.from(text),
  'with a byte-order mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'in UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
};
const getVersionError = async (repo, message = 'feat: x', version = {}) =>
  (await lintStaged(repo, message, { ticket: false, version }))['version-bump-matches-type'];

test.each(Object.entries(FILES))('%s is found and read', async (file, text) => {
  const repo = createRepo({ 'package.json': null, [file]: text.replace('@', '1.2.3') });
  expect(await getVersionError(repo.stage({ [file]: text.replace('@', '1.2.4') }))).toContain(
    `The version in ${file} changes from 1.2.3 to 1.2.4.\n    Set the version in ${file} to 1.3.0.`,
  );
  expect(await getVersionError(repo.stage({ [file]: text.replace('@', '1.3.0') }))).toBeUndefined();
});

test.each(Object.entries(ENCODINGS))(
  'bump changes only the version in a file that is saved %s',
  async (_name, encode) => {
    const filesAt = (version) =>
      Object.fromEntries(
        Object.entries(FILES).map(([file, text]) => [`app/${file}`, encode(text.replace('@', version))]),
      );
    const repo = createRepo(filesAt('1.2.3'));
    const version = { files: Object.keys(filesAt('')) };
    await bumpVersion(repo, 'feat: x', { version });
    for (const [file, bytes] of Object.entries(filesAt('1.3.0')))
      expect(fs.readFileSync(repo.path(file)), file).toEqual(bytes);
    expect(repo.git('diff', '--name-only')).toBe('');
    expect(await getVersionError(repo, 'feat: x', version)).toBeUndefined();
  },
);

test.each([
  [
    'pom.xml',
    '<project><version>${revision}</version><properties><revision>@</revision></properties></project>',
    '1.2.3-SNAPSHOT',
    '1.3.0-SNAPSHOT',
  ],
  [
    'Cargo.toml',
    '[workspace.package]\nversion = "@"\n[package]\nversion.workspace = true\n',
    '1.2.3',
    '1.3.0',
  ],
  ['pom.xml', '<project><version><![CDATA[@]]></version></project>', '1.2.3', '1.3.0'],
  ['build.gradle', "allprojects\n{\n  version = '@'\n}\n", '1.2.3', '1.3.0'],
  ['pyproject.toml', '[project]\nversion = "@"\n', '1.3.0rc1', '1.3.0rc2'],
])('%s is read in a less common form: %j', async (file, text, from, to) => {
  const repo = createRepo({ 'package.json': null, [file]: text.replace('@', from) });
  expect(await getVersionError(repo.touch())).toContain(`The version in ${file} is still`);
  expect(await getVersionError(repo.stage({ [file]: text.replace('@', to) }))).toBeUndefined();
});

test.each([
  ['pyproject.toml', '[project]\ndynamic = ["version"]\n'],
  ['pom.xml', '<project><parent><version>1.0.0</version></parent></project>'],
  ['openapi.yaml', 'info:\n  version: v1\n'],
  ['build.gradle', 'version = "${major}.1"\n'],
])('%s passes if it has no version that can be checked: %j', async (file, text) => {
  expect(await getVersionError(createRepo({ 'package.json': null, [file]: text }).touch())).toBeUndefined();
});

test.each([
  ['Cargo.toml', '[package\n'],
  ['pom.xml', '<project>'],
  ['Chart.yaml', 'version: [\n'],
  ['deno.json', '{ "version" }'],
])('a syntax error in %s is reported', async (file, text) => {
  expect(await getVersionError(createRepo({ 'package.json': null }).stage({ [file]: text }))).toMatch(
    new RegExp(`${file} cannot be read: .*Fix the file`),
  );
});

test('version files that agreed before the commit must still agree', async () => {
  const repo = createRepo({ 'jsr.json': { version: '1.2.3' }, 'Chart.yaml': 'version: 0.1.0\n' }).setVersion(
    '1.3.0',
  );
  expect(await getVersionError(repo)).toContain(
    'The version files must agree. package.json has 1.3.0. jsr.json has 1.2.3.\n    Set the version in jsr.json to 1.3.0.',
  );
  expect(await getVersionError(repo.setVersion('1.3.0', 'jsr.json'))).toBeUndefined();
});

test.each([
  [['VERSON'], 'The option "files" names VERSON, which does not exist'],
  [['../VERSION'], 'is outside the repository'],
  [['version.rb'], 'The format of the version file version.rb is unknown. Give the file an updater'],
])('the option files: %j is an error', async (files, error) => {
  expect(await getVersionError(createRepo().touch(), 'feat: x', { files })).toContain(error);
});

describe("standard-version's settings", () => {
  const settings = { bumpFiles: ['package.json', { filename: 'TRACKER', type: 'plain-text' }] };

  test.each([
    ['.versionrc', settings],
    ['.versionrc.json', settings],
    ['.versionrc.js', `module.exports = ${JSON.stringify(settings)};`],
    ['.versionrc.cjs', `module.exports = () => (${JSON.stringify(settings)});`],
    ['package.json', { version: '1.2.3', 'standard-version': settings }],
    ['package.json', { version: '1.2.3', 'commit-and-tag-version': settings }],
  ])('are read from %s', async (file, content) => {
    expect(
      await getVersionError(createRepo({ TRACKER: '1.2.3', [file]: content }).setVersion('1.3.0')),
    ).toContain('TRACKER has 1.2.3');
  });

  test("may name a team's own updater, which reads and writes the version", async () => {
    const repo = createRepo({
      'version.rb': "VERSION = '3.0.0'\n",
      'updater.js':
        'exports.readVersion = (text) => text.split("\'")[1];\nexports.writeVersion = (text, version) => text.replace(/[\\d.]+/, version);\n',
      '.versionrc': { packageFiles: [{ filename: 'version.rb', updater: 'updater.js' }], bumpFiles: [] },
    });
    expect(await getVersionError(repo.touch())).toContain('The version in version.rb is still 3.0.0.');
    await bumpVersion(repo, 'feat: x');
    expect(repo.read('version.rb')).toBe("VERSION = '3.1.0'\n");
  });

  test('may name a Python source file, and an updater that only counts builds', async () => {
    const repo = createRepo({
      'setup.py': '# version = "0"\nsetup(name="x", version="1.2.3")\n',
      BUILD: '41',
      'count/index.js':
        'exports.readVersion = (text) => text;\nexports.writeVersion = (text) => `${Number(text) + 1}`;\n',
      '.versionrc': {
        bumpFiles: [
          'package.json',
          { filename: 'setup.py', type: 'python' },
          { filename: 'BUILD', updater: 'count' },
        ],
      },
    });
    await bumpVersion(repo, 'feat: x');
    expect(repo.read('setup.py')).toBe('# version = "0"\nsetup(name="x", version="1.3.0")\n');
    expect(repo.read('BUILD')).toBe('42');
    expect(await getVersionError(repo)).toBeUndefined();
  });

  test('do not turn the rule off if they have an unknown key or name a missing file', async () => {
    const repo = createRepo({ '.versionrc': { bumpFiles: [{ filename: 'pakage.json', note: 'x' }] } });
    expect(await getVersionError(repo.touch())).toContain('The version in package.json is still 1.2.3.');
  });

  test('are reported if they are invalid', async () => {
    expect(await getVersionError(createRepo({ '.versionrc': { bumpFiles: 'x' } }).touch())).toContain(
      '.versionrc: bumpFiles must be a list',
    );
  });
});

test.each(['VERSION', 'pyproject.toml', 'Chart.yaml', 'pom.xml', 'gradle.properties'])(
  'a commit that empties %s is rejected',
  async (file) => {
    const repo = createRepo({ 'package.json': null, [file]: FILES[file].replace('@', '1.2.3') });
    expect(await getVersionError(repo.stage({ [file]: '\n' }), 'docs: x')).toContain(
      `${file} is empty, but it had the version 1.2.3`,
    );
  },
);

test.each([
  [
    '.versionrc',
    { bumpFiles: ['package.json', { filename: 'VERSION', updater: 'gone.js' }] },
    'gone.js cannot be loaded',
  ],
  [
    '.versionrc.js',
    "module.exports = { bumpFiles: [{ filename: 'x', updater: require('gone') }] };",
    "Cannot find module 'gone'",
  ],
])(
  'an updater that %s cannot load stops only the commits that need a version',
  async (file, settings, error) => {
    const repo = createRepo({ [file]: settings, VERSION: '1.2.3' }).touch();
    expect(await getVersionError(repo, 'docs: x')).toBeUndefined();
    expect(await getVersionError(repo, 'feat: x', { strategy: 'release' })).toBeUndefined();
    expect(await getVersionError(repo, 'feat: x')).toContain(error);
    expect(await getVersionError(repo.setVersion('1.3.0'), '1.3.0', { strategy: 'release' })).toContain(
      error,
    );
  },
);

test('bump writes a prerelease in the format of each file', async () => {
  const repo = createRepo({
    'pyproject.toml': '[project]\nversion = "1.2.3"\n',
    'manifest.json': { version: '1.2.3.0' },
  });
  await bumpVersion(repo, 'feat: x', {}, { prerelease: 'beta' });
  expect(repo.git('grep', '-h', 'version')).toMatch(/"1.3.0.0-beta.0"[^]*"1.3.0-beta.0"[^]*"1.3.0b0"/);
  expect(await getVersionError(repo)).toBeUndefined();
});
