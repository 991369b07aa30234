// The kinds of question that Inquirer 8 has, and so `additionalQuestions` may use, on today's Inquirer.
import { CommitpactError, escapeControlCharacters } from '@commitpact/core';
import { Separator, checkbox, confirm, input, number, password, search, select } from '@inquirer/prompts';
import colors from 'picocolors';
import { valuesOf } from '../form/choices.ts';
import { matchesFor } from '../form/search.ts';
import type { Choice, Question, Ui } from '../ui.ts';
import { besideMark, styledDefault, styledHeader } from './styled.ts';

interface Context {
  output: NodeJS.WriteStream;
  signal: AbortSignal;
}

/** Enough for the usual types, so that none hides below the edge. */
const PAGE_SIZE = 16;

export async function inquire(question: Question, context: Context, edit: Ui['edit']): Promise<unknown> {
  const { type, default: usual, frame } = question;
  // cz-customizable's texts start with a line break here and there; one at the end gives the answer its own line.
  const message = question.message.trimStart();
  const validate = async (answer: unknown): Promise<string | true> => {
    const fault = await question.faultOf?.(answer);
    return fault === undefined || besideMark(escapeControlCharacters(fault), context.output.columns);
  };
  const text = typeof usual === 'string' || typeof usual === 'number' ? String(usual) : '';
  const list = {
    message: message.trimEnd(),
    pageSize: Math.min(PAGE_SIZE, Math.max(3, (context.output.rows || Infinity) - 4)),
    loop: false,
  };

  switch (type) {
    case 'list':
    case 'rawlist':
    case 'expand':
      return select({ ...list, choices: entriesOf(choicesIn(question)), default: usual }, context);
    case 'search':
      return searchIn(question, list, context);
    case 'checkbox': {
      const choices = entriesOf(choicesIn(question), Array.isArray(usual) ? usual : undefined);
      return checkbox(
        { ...list, choices, validate: (chosen) => validate(chosen.map(({ value }) => value)) },
        context,
      );
    }
    case 'confirm':
      return confirm({ message: list.message, default: usual !== false }, context);
    case 'number':
      return number(
        { message, default: text === '' ? undefined : Number(text), step: 'any', validate },
        context,
      );
    case 'password':
      return password({ message, validate }, context);
    case 'editor':
      return edit(text, [list.message]) ?? text;
    // Inquirer 8 also takes a kind that it does not know for `input`.
    default: {
      const transformer = (typed: string, { isFinal }: { isFinal: boolean }): string =>
        isFinal ? colors.cyan(typed) : frame ? styledHeader(frame, typed) : typed;
      const prefill = question.isDraft ? 'editable' : 'tab';
      const theme = { style: { defaultAnswer: styledDefault } };
      return input(
        { message, default: escapeControlCharacters(text), prefill, validate, transformer, theme },
        context,
      );
    }
  }
}

async function searchIn(
  question: Question,
  list: { message: string; pageSize: number },
  context: Context,
): Promise<unknown> {
  const width = (context.output.columns || Infinity) - 3;
  const choices = choicesIn(question).map(({ name, ...choice }) => ({
    ...choice,
    name: name.length > width ? `${name.slice(0, width - 1)}…` : name,
  }));
  // Inquirer shows the matches a moment after the key, and Enter may come sooner: from a fast typist, over SSH.
  let unseen: Choice[] | undefined;
  let answer: unknown;
  const source = (term: string | undefined): ReturnType<typeof entriesOf> => {
    const matches = (unseen = matchesFor({ ...question, choices }, term));
    queueMicrotask(() => (unseen = undefined));
    return entriesOf(matches);
  };
  const validate = (shown: unknown): boolean => (answer = unseen ? valuesOf(unseen)[0] : shown) !== undefined;
  const several = question.delimiter === undefined ? '' : ', a comma adds another';
  const keysHelpTip = (): string => colors.dim(`Type to search${several}; ↑↓ and Enter pick`);
  await search({ ...list, source, validate, theme: { style: { keysHelpTip } } }, context);
  return answer;
}

function choicesIn({ name, choices = [] }: Question): readonly Choice[] {
  if (choices.some(({ value, disabled }) => value !== undefined && !disabled)) return choices;
  throw new CommitpactError(
    `the question "${name}" has nothing to choose from; give it choices in the config`,
  );
}

function entriesOf(
  choices: readonly Choice[],
  checked?: readonly unknown[],
): (Separator | (Choice & { value: unknown }))[] {
  return choices.map(({ value, ...choice }) =>
    value === undefined
      ? new Separator(choice.name || undefined)
      : {
          ...choice,
          name: escapeControlCharacters(choice.name),
          value,
          checked: checked?.includes(value) ?? choice.checked,
        },
  );
}
