// Shows one question with @inquirer/prompts. It supports the question types of Inquirer 8, because
// `additionalQuestions` in .cz-config.js are written for that version.
import { CommitpactError, escapeControlCharacters } from '@commitpact/core';
import { Separator, checkbox, confirm, input, number, password, search, select } from '@inquirer/prompts';
import colors from 'picocolors';
import { listValues } from '../form/choices.ts';
import { searchChoices } from '../form/search.ts';
import type { PromptChoice, PromptQuestion, PromptUi } from '../ui.ts';
import { formatDefaultAnswer, formatSubjectInput, wrapAfterSymbol } from './format.ts';

interface InquirerContext {
  output: NodeJS.WriteStream;
  signal: AbortSignal;
}

type InquirerChoice = Separator | (PromptChoice & { value: unknown });

/** Large enough to show all the usual types without scrolling. */
const MAX_PAGE_SIZE = 16;
const MIN_PAGE_SIZE = 3;
/** The rows that a list needs for its question and its help line. */
const RESERVED_ROWS = 4;
/** The columns that a list needs for its cursor and its right margin. */
const RESERVED_COLUMNS = 3;

export async function askWithInquirer(
  question: PromptQuestion,
  context: InquirerContext,
  edit: PromptUi['edit'],
): Promise<unknown> {
  const { type, default: defaultAnswer, frame } = question;
  // Some of cz-customizable's texts start with a line break.
  // One at the end is kept: it gives the answer its own line.
  const message = question.message.trimStart();
  const validate = async (answer: unknown): Promise<string | true> => {
    const error = await question.validate?.(answer);
    return error === undefined
      ? true
      : wrapAfterSymbol(escapeControlCharacters(error), context.output.columns);
  };
  const defaultText =
    typeof defaultAnswer === 'string' || typeof defaultAnswer === 'number' ? String(defaultAnswer) : '';
  const freeRows = (context.output.rows || Infinity) - RESERVED_ROWS;
  const listOptions = {
    message: message.trimEnd(),
    pageSize: Math.min(MAX_PAGE_SIZE, Math.max(MIN_PAGE_SIZE, freeRows)),
    loop: false,
  };

  switch (type) {
    case 'list':
    case 'rawlist':
    case 'expand':
      return select(
        { ...listOptions, choices: toInquirerChoices(requireChoices(question)), default: defaultAnswer },
        context,
      );
    case 'search':
      return askWithSearch(question, listOptions, context);
    case 'checkbox': {
      const choices = toInquirerChoices(
        requireChoices(question),
        Array.isArray(defaultAnswer) ? defaultAnswer : undefined,
      );
      return checkbox(
        { ...listOptions, choices, validate: (chosen) => validate(chosen.map(({ value }) => value)) },
        context,
      );
    }
    case 'confirm':
      return confirm({ message: listOptions.message, default: defaultAnswer !== false }, context);
    case 'number':
      return number(
        { message, default: defaultText === '' ? undefined : Number(defaultText), step: 'any', validate },
        context,
      );
    case 'password':
      return password({ message, validate }, context);
    case 'editor':
      return edit(defaultText, [listOptions.message]) ?? defaultText;
    // An unknown type is treated as `input`, as in Inquirer 8.
    default: {
      const transformer = (typed: string, { isFinal }: { isFinal: boolean }): string => {
        if (isFinal) return colors.cyan(typed);
        return frame ? formatSubjectInput(frame, typed) : typed;
      };
      const prefill = question.isDefaultEditable ? 'editable' : 'tab';
      const theme = { style: { defaultAnswer: formatDefaultAnswer } };
      return input(
        { message, default: escapeControlCharacters(defaultText), prefill, validate, transformer, theme },
        context,
      );
    }
  }
}

async function askWithSearch(
  question: PromptQuestion,
  listOptions: { message: string; pageSize: number },
  context: InquirerContext,
): Promise<unknown> {
  const maxWidth = (context.output.columns || Infinity) - RESERVED_COLUMNS;
  const choices = requireChoices(question).map(({ name, ...choice }) => ({
    ...choice,
    name: name.length > maxWidth ? `${name.slice(0, maxWidth - 1)}…` : name,
  }));

  // Inquirer updates the list a moment after each key. With fast typing or over SSH, Enter can
  // arrive before that, and Inquirer would then select an entry of the old list. In that case, the
  // best new match is used instead.
  let matchesNotYetShown: PromptChoice[] | undefined;
  let answer: unknown;
  function source(term: string | undefined): InquirerChoice[] {
    const matches = searchChoices({ ...question, choices }, term);
    matchesNotYetShown = matches;
    queueMicrotask(() => (matchesNotYetShown = undefined));
    return toInquirerChoices(matches);
  }
  function validate(selectedValue: unknown): boolean {
    answer = matchesNotYetShown ? listValues(matchesNotYetShown)[0] : selectedValue;
    return answer !== undefined;
  }

  const commaHint = question.delimiter === undefined ? '' : ' A comma adds another scope.';
  const keysHelpTip = (): string => colors.dim(`Type to search, or use ↑↓. Enter selects.${commaHint}`);
  await search({ ...listOptions, source, validate, theme: { style: { keysHelpTip } } }, context);
  return answer;
}

function requireChoices({ name, choices = [] }: PromptQuestion): readonly PromptChoice[] {
  if (choices.some(({ value, disabled }) => value !== undefined && !disabled)) return choices;
  throw new CommitpactError(`The question "${name}" has no choices. Add some to the config.`);
}

function toInquirerChoices(
  choices: readonly PromptChoice[],
  checkedValues?: readonly unknown[],
): InquirerChoice[] {
  return choices.map(({ value, ...choice }) => {
    if (value === undefined) return new Separator(choice.name || undefined);
    const checked = checkedValues?.includes(value) ?? choice.checked;
    return { ...choice, name: escapeControlCharacters(choice.name), value, checked };
  });
}
