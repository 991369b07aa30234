import type { SkipTopic } from '@commitpact/core';

/**
 * The user's answers, ready to be written into the message. An empty string means that there is no answer.
 */
export interface Answers {
  type: string;
  scope: string;
  tickets: readonly string[];
  subject: string;
  body: string;
  /** The description of the breaking change. Any text here marks the commit as breaking. */
  breaking: string;
  footer: string;
  /**
   * Lines such as `Signed-off-by: Ada`. No question asks for them.
   * They come from an earlier message or from `--body`.
   */
  trailers: readonly string[];
  /**
   * A header that the user typed as a whole, because the project's `headerPattern`
   * accepts none that the prompt builds.
   */
  header: string;
  /** The answers to `additionalQuestions`, by the name of the question. */
  additional: Readonly<Record<string, unknown>>;
  /**
   * The skip keywords to add, each with its reason. `{ version: '' }` adds `[skip version]` without a reason.
   */
  skipReasons: Readonly<Partial<Record<SkipTopic, string>>>;
}

export const NO_ANSWERS: Answers = {
  type: '',
  scope: '',
  tickets: [],
  subject: '',
  body: '',
  breaking: '',
  footer: '',
  trailers: [],
  header: '',
  additional: {},
  skipReasons: {},
};

/** Used as the subject when a message must be linted without the user's subject. */
export const PLACEHOLDER_SUBJECT = 'x';
