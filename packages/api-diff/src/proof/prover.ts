// The compiler has the last word: a break is code that it accepts before the change and refuses after it.
import * as ts from 'typescript';
import { getOrCreate } from '../files/snapshot.ts';
import { WORK_COSTS, type WorkBudget } from '../program/budget.ts';
import { checkExtraFile, hasSyntaxErrors, markAsModule } from '../program/internals.ts';
import type { EntryGlobals } from '../program/program.ts';
import { mentionsStub } from '../program/stubs.ts';
import type { BeforeAfter, DiffSide } from '../types.ts';
import { Pen, type Style } from './consumer-code-writer.ts';

/** From how people write to what is likeliest to compile. The first that compiles before decides. */
const STYLES: Style[] = [
  { typeArguments: 'where needed', hasValues: true },
  { typeArguments: 'always', hasValues: true },
  { typeArguments: 'where needed', hasValues: false },
  { typeArguments: 'always', hasValues: false },
  { typeArguments: 'any', hasValues: false },
];

/** The compiler gave up, which says nothing about the code. */
const GAVE_UP = new Set([2321, 2589, 2590, 2859]);
const NOTHING_IN_COMMON = new Set([2559, 2560]);

export type Code = (pen: Pen) => string;
export type Verdict = { consumer: string } | 'refuted' | 'unproven' | 'broken earlier';
type Outcome = 'compiles' | 'fails' | 'unknown';

export class Prover {
  readonly #checkers: BeforeAfter<ts.TypeChecker>;
  readonly #budget: WorkBudget;
  readonly #pens: Pen[];
  readonly #outcomes = new Map<string, Outcome>();
  #files = 0;

  constructor(
    checkers: BeforeAfter<ts.TypeChecker>,
    budget: WorkBudget,
    pathsOf: (symbol: ts.Symbol) => EntryGlobals | undefined,
  ) {
    this.#checkers = checkers;
    this.#budget = budget;
    this.#pens = STYLES.map((style) => new Pen(checkers.before, pathsOf, style));
  }

  /**
   * `control` is the same code without the step in question. If that fails too, the cause lies earlier.
   * With `isThorough`, any way to write the code counts, and not only the first that compiles.
   */
  prove(code: Code, control: Code, isThorough: boolean): Verdict {
    const verdicts = new Set<Verdict>();
    for (const pen of this.#pens) {
      const consumer = code(pen);
      const after = this.#outcomeOf('after', consumer);
      if (after === 'compiles') verdicts.add('refuted');
      if (after === 'compiles' && !isThorough) break;
      if (after !== 'fails' || this.#outcomeOf('before', consumer) !== 'compiles') continue;
      if (this.#outcomeOf('after', control(pen)) === 'compiles') return { consumer };
      verdicts.add('broken earlier');
    }
    return verdicts.has('refuted') ? 'refuted' : ([...verdicts][0] ?? 'unproven');
  }

  /** The declaration of the overload that a call goes to. `code` puts `mark` at the start of its arguments. */
  overloadOf(side: DiffSide, code: (pen: Pen, mark: string) => string): ts.Node | undefined {
    const mark = '/*call*/';
    const text = code(this.#pens[0] as Pen, mark);
    const { file, outcome } = this.#compile(side, text);
    const find = (node: ts.Node): ts.CallLikeExpression | undefined =>
      (ts.isCallExpression(node) || ts.isNewExpression(node)) && node.arguments?.pos === text.indexOf(mark)
        ? node
        : ts.forEachChild(node, find);
    const call = outcome === 'compiles' ? find(file) : undefined;
    return call && this.#checkers[side].getResolvedSignature(call)?.declaration;
  }

  textOf(code: Code): string {
    return code(this.#pens[0] as Pen);
  }

  #outcomeOf(side: DiffSide, text: string): Outcome {
    return getOrCreate(this.#outcomes, side + text, () => this.#compile(side, text).outcome);
  }

  #compile(side: DiffSide, text: string): { file: ts.SourceFile; outcome: Outcome } {
    this.#budget.spend(WORK_COSTS.file + text.length * WORK_COSTS.character);
    const options = { languageVersion: ts.ScriptTarget.Latest, setExternalModuleIndicator: markAsModule };
    const file = ts.createSourceFile(`/consumer/${this.#files++}.ts`, text, options, true);
    if (hasSyntaxErrors(file)) return { file, outcome: 'unknown' };
    const errors = checkExtraFile(this.#checkers[side], file);
    return { file, outcome: errors.length === 0 ? 'compiles' : errors.some(isTelling) ? 'fails' : 'unknown' };
  }
}

/** That something has nothing in common with a stand-in says nothing about the real type. */
function isTelling({ code, messageText }: ts.Diagnostic): boolean {
  const chain = typeof messageText === 'string' ? [] : [messageText];
  for (const link of chain) chain.push(...(link.next ?? []));
  const codes = [code, ...chain.map((link) => link.code)];
  const isAboutStandIn =
    codes.some((each) => NOTHING_IN_COMMON.has(each)) &&
    mentionsStub(ts.flattenDiagnosticMessageText(messageText, ' '));
  return !isAboutStandIn && !codes.some((each) => GAVE_UP.has(each));
}
