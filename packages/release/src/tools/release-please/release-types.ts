// The defaults that follow from release-please's setting `release-type`.

export interface ReleaseTypeDefaults {
  /** The commit types that appear in the changelog. Only these start a release. */
  visibleTypes: readonly string[];
  /** Set if the first release always has this version, even if `initial-version` names another one. */
  fixedFirstVersion?: string;
  /** The file that holds the package's name, and then the keys that lead to the name. */
  nameSource?: readonly [file: string, ...keys: string[]];
  /** True if the component of the package `@acme/app` is `app`. */
  dropsNpmScope?: boolean;
}

const COMMON_TYPES = ['feat', 'fix', 'perf', 'revert'];

const plain: ReleaseTypeDefaults = { visibleTypes: [...COMMON_TYPES, 'feature'] };
const node: ReleaseTypeDefaults = { ...plain, nameSource: ['package.json', 'name'], dropsNpmScope: true };
const salesforce: ReleaseTypeDefaults = { ...plain, nameSource: ['sfdx-project.json', 'name'] };
const withDocs: ReleaseTypeDefaults = { visibleTypes: [...COMMON_TYPES, 'deps', 'docs'] };
const belowOne = { fixedFirstVersion: '0.1.0' };

/** The types for Google's own libraries, such as `java-yoshi`, are missing. Each of them has rules of its own. */
export const RELEASE_TYPES: ReadonlyMap<string, ReleaseTypeDefaults> = new Map(
  Object.entries<ReleaseTypeDefaults>({
    bazel: plain,
    dart: { ...plain, nameSource: ['pubspec.yaml', 'name'] },
    elixir: plain,
    expo: node,
    go: plain,
    helm: { ...plain, nameSource: ['Chart.yaml', 'name'] },
    java: withDocs,
    'krm-blueprint': { ...plain, ...belowOne },
    maven: withDocs,
    node,
    ocaml: plain,
    php: { visibleTypes: [...COMMON_TYPES, 'chore'] },
    python: { ...withDocs, ...belowOne },
    r: { ...withDocs, ...belowOne },
    ruby: plain,
    rust: { ...plain, ...belowOne, nameSource: ['Cargo.toml', 'package', 'name'] },
    salesforce,
    sfdx: salesforce,
    simple: plain,
    'terraform-module': { ...plain, ...belowOne },
  }),
);
