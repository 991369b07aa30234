declare module 'cz-customizable/lib/build-commit.js' {
  /** Returns the commit message that cz-customizable writes for the user's answers. */
  export default function buildCommit(answers: object, config: object): string;
}
