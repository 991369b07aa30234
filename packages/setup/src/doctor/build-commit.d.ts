declare module 'cz-customizable/lib/build-commit.js' {
  /** The message that stock cz-customizable makes of the answers. */
  export default function buildCommit(answers: object, config: object): string;
}
