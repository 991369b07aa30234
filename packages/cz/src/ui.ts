// The interface between the prompt's logic and the terminal.
// Tests and `--yes` use other implementations of it.

/** An entry of a list. An entry without a value is a separator. */
export interface PromptChoice<Value = unknown> {
  name: string;
  value?: Value;
  /** The text that stays on the screen after the entry is chosen. */
  short?: string | undefined;
  key?: string | undefined;
  checked?: boolean | undefined;
  disabled?: boolean | string | undefined;
}

export interface PromptQuestion {
  /** One of Inquirer's question types, such as `input`, `list` or `search`. */
  type: string;
  name: string;
  message: string;
  choices?: readonly PromptChoice[] | undefined;
  default?: unknown;
  /** True if the default is already in the input line, ready to be edited. Otherwise typing replaces it. */
  isDefaultEditable?: boolean | undefined;
  /** Returns the error to show, or undefined if the answer is valid. */
  validate?: ((answer: unknown) => Promise<string | undefined>) | undefined;
  /**
   * For the type `search`: the text that joins several entries into one answer,
   * such as the comma in `api,cli`.
   */
  delimiter?: string | undefined;
  frame?: SubjectFrame | undefined;
}

/** The parts of the header that are shown around the subject while the user types it. */
export interface SubjectFrame {
  /** For example `feat(api): ACME-7 `. */
  before: string;
  after: string;
  /** The longest subject that the rules allow. */
  maxLength: number;
}

/** `message` is the preview of the commit message. */
export type PromptOutputKind = 'error' | 'warning' | 'note' | 'message';

export interface PromptUi {
  /** Rejects with `PromptCancelledError` if the user presses Ctrl-C. */
  ask(question: PromptQuestion): Promise<unknown>;
  print(kind: PromptOutputKind, text: string): void;
  /** Opens `text` in an editor, with `notes` as comments below it. Returns undefined if the editor failed. */
  edit(text: string, notes: readonly string[]): string | undefined;
}

export class PromptCancelledError extends Error {
  override name = 'PromptCancelledError';
}

/** Shows a menu, and returns the value of the entry that the user picks. */
export async function choose<Value>(
  ui: PromptUi,
  name: string,
  message: string,
  choices: readonly PromptChoice<Value>[],
): Promise<Value> {
  return (await ui.ask({ type: 'list', name, message, choices })) as Value;
}
