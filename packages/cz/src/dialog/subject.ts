// Helps with the subject question: finds the header around the subject, and corrects
// simple mistakes in the answer.
import { getHeader } from '@commitpact/core';
import { getLengthLimit } from '../form/config.ts';
import type { Answers } from '../message/answers.ts';
import type { SubjectFrame } from '../ui.ts';
import { buildMessage } from './build-message.ts';
import type { PromptSession } from './session.ts';

/** Marks the place of the subject in a header. No real type, scope or ticket contains this word. */
const SUBJECT_MARKER = 'zqx';

const FIXABLE_RULES = ['subject-full-stop', 'header-full-stop', 'subject-case'];

export async function getSubjectFrame(session: PromptSession, answers: Answers): Promise<SubjectFrame> {
  const { config } = session;
  const { text } = await buildMessage(session, { ...answers, subject: SUBJECT_MARKER, header: '' });
  const [before = '', after = ''] = getHeader(text).split(SUBJECT_MARKER);
  const spaceInHeader = getLengthLimit(config, 'header-max-length') - before.length - after.length;
  return { before, after, maxLength: Math.min(spaceInHeader, getLengthLimit(config, 'subject-max-length')) };
}

/**
 * Corrects the first letter and the full stop, so that `Add the export.` becomes `add the export`.
 * Returns the same `answers` object if there is nothing to correct.
 */
export async function fixSubject(session: PromptSession, answers: Answers): Promise<Answers> {
  const { subject } = answers;
  const header = getHeader((await buildMessage(session, answers)).text);
  const start = subject === '' ? -1 : header.lastIndexOf(subject);
  if (start < 0) return answers;

  const text = [header, answers.body].join('\n\n').trim();
  const fixedText = await session.checker.fix(text, await session.commit.readChange(), FIXABLE_RULES);
  const fixedHeader = getHeader(fixedText ?? header);
  const afterSubject = header.slice(start + subject.length);
  if (fixedHeader === header || !fixedHeader.endsWith(afterSubject)) return answers;
  return { ...answers, subject: fixedHeader.slice(start, fixedHeader.length - afterSubject.length) };
}
