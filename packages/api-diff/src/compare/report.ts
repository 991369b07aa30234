// Records the results of the comparison. There are three kinds:
//
//   breaking    "parameter depth of load is new and required". The compiler must confirm it first.
//   added       "Store.clear is new"
//   unchecked   "parameter a of f depends on a type that is not in the repository"
//
// The caller passes a description such as "is new". The name in front of it comes from the position.
import * as ts from 'typescript';
import { getOrCreate } from '../files/snapshot.ts';
import { WORK_COSTS } from '../program/budget.ts';
import { getNodeKey } from '../program/declarations.ts';
import { getRepoPath } from '../program/parse.ts';
import type { ConsumerCodeTemplate } from '../proof/prover.ts';
import { writeMinimalUsage } from '../proof/usage-sites.ts';
import { someSide } from '../sides.ts';
import type { BeforeAfter, Observation } from '../types.ts';
import type { ApiComparison, ChangeEvidence, ComparisonPosition } from './comparison.ts';
import { isComputedFromExternalType } from './computed-from-external.ts';
import { describePosition, getEvidenceNode, getReportLocation, printDeclaration } from './report-text.ts';
import { findEditedReference, hasOnlyCommentEdits } from './root-causes.ts';
import type { ComparisonStage } from './work-queue.ts';

export const DEPENDS_ON_EXTERNAL_TYPE = 'depends on a type that is not in the repository';
export const CHANGED_WITHOUT_ANNOTATION =
  'changed, but it has no type annotation, so its intended type is unknown';

export interface PossibleBreak {
  /** For example `was removed`. Printing types is slow, so use a function for a text that contains types. */
  description: string | (() => string);
  /** Writes the consumer code that the change would break. */
  writeCode: ConsumerCodeTemplate;
  /** Writes similar code that must still compile. The default is code that only reaches the position. */
  writeControl?: ConsumerCodeTemplate | undefined;
  /** If many breaks have the same batch key, the report combines them into one entry. */
  batch?: string | undefined;
  /**
   * For a removed name, how many names remain. The compiler searches them for a similar name, which costs
   * work.
   */
  remainingNameCount?: number;
}

/**
 * Reports a breaking change if the compiler confirms it. Returns true if it is confirmed, or was reported
 * earlier.
 */
export function reportIfProven(
  comparison: ApiComparison,
  position: ComparisonPosition,
  possibleBreak: PossibleBreak,
): boolean {
  const { description, writeCode, writeControl, batch, remainingNameCount = 0 } = possibleBreak;
  const { checkers, breakingDeclarations } = comparison;
  if (!shouldReport(comparison, position)) return false;

  const editedReference = findEditedReference(comparison, position);
  const evidence: ChangeEvidence = editedReference ?? position.evidence;
  const nodes = {
    before: evidence.before && getEvidenceNode(evidence.before),
    after: evidence.after && getEvidenceNode(evidence.after),
  };
  const changedNode = [nodes.before, nodes.after].find((node) => node && getRepoPath(node) !== undefined);
  if (changedNode && breakingDeclarations.has(changedNode)) return true;
  // An edit of JSDoc breaks nothing, unless the package publishes types that are generated from it.
  if (changedNode && !position.rootExport.entry.isTyped && hasOnlyCommentEdits(comparison, changedNode))
    return false;

  comparison.budget.spend(remainingNameCount * WORK_COSTS.candidate);
  const writeDefaultControl: ConsumerCodeTemplate = (writer) => writeMinimalUsage(position.usage, writer);
  const proof = comparison.prover.prove(writeCode, writeControl ?? writeDefaultControl, comparison.isStrict);
  const isExplainedByEarlierBreak = proof.status === 'other cause' && breakingDeclarations.size > 0;
  if (proof.status === 'disproven' || isExplainedByEarlierBreak) return false;
  if (someSide(nodes, (node, side) => node && isComputedFromExternalType(checkers[side], node))) {
    reportUnchecked(comparison, position, 'is computed from a type that is not in the repository');
    return false;
  }

  const getDescription = (): string => (typeof description === 'string' ? description : description());
  if (proof.status !== 'proven') {
    // If one part of an export cannot be proven, the other parts usually cannot either. One note is enough.
    if (markReported(comparison, `unproven ${position.rootExport.consumerNames.value}`))
      reportUnchecked(
        comparison,
        position,
        `${getDescription()}, but the compiler could not confirm that this breaks any code`,
      );
    return false;
  }

  const descriptionText = getDescription();
  if (changedNode) {
    breakingDeclarations.add(changedNode);
    // Removing a member also changes `keyof` its interface. That must not be reported as a second break.
    if (!evidence.after && ts.isInterfaceDeclaration(changedNode.parent))
      breakingDeclarations.add(changedNode.parent);
  }
  const shouldPreferType = !!editedReference || position.steps.length === 0;
  addObservation(comparison, { ...position, evidence }, 'breaking', descriptionText, {
    consumer: addImports(comparison, proof.consumerCode),
    batch,
    ...printEvidence(comparison, evidence, shouldPreferType),
  });
  return true;
}

/** Reports a change that could not be checked. Each description is reported once for each declaration. */
export function reportUnchecked(
  comparison: ApiComparison,
  position: ComparisonPosition,
  description: string,
): void {
  const evidence = position.evidence.before ?? position.evidence.after;
  const key = `unchecked ${getNodeKey(evidence && getEvidenceNode(evidence))} ${description}`;
  if (shouldReport(comparison, position) && markReported(comparison, key))
    addObservation(comparison, position, 'unchecked', description);
}

/** Reports a compatible addition, such as a new export or a new optional parameter. */
export function reportAddition(comparison: ApiComparison, position: ComparisonPosition): void {
  const { evidence, steps, rootExport } = position;
  const node = evidence.after && getEvidenceNode(evidence.after);
  const key = `added ${JSON.stringify(steps.at(-1) ?? rootExport.name)} ${getNodeKey(node)}`;
  if (comparison.isIgnored(getReportLocation(position)) || !markReported(comparison, key)) return;
  addObservation(comparison, position, 'added', 'is new', printEvidence(comparison, evidence, false));
}

/**
 * Adds a job to the work queue. If the budget runs out before the job ends, its export is reported as
 * unchecked.
 */
export function scheduleJob(
  comparison: ApiComparison,
  position: ComparisonPosition,
  { stage, isEdited }: { stage: ComparisonStage; isEdited: boolean },
  run: () => void,
): void {
  const onSkipped = (): void => {
    if (!comparison.isIgnored(getReportLocation(position)))
      comparison.unfinishedExports.add(position.rootExport);
  };
  comparison.queue.add({ stage: position.isUnusualUse ? 'unusual use' : stage, isEdited, run, onSkipped });
}

/** Creates an "unchecked" result that is about a whole file and not about one declaration. */
export function createUncheckedFileNote(file: string, reason: string): Observation {
  return { kind: 'unchecked', file, line: 1, name: file, reason };
}

function shouldReport(comparison: ApiComparison, position: ComparisonPosition): boolean {
  return (
    (!position.isUnusualUse || comparison.isStrict) && !comparison.isIgnored(getReportLocation(position))
  );
}

/** Records the key, and returns true if it was not recorded before. */
function markReported({ visitedKeys }: ApiComparison, key: string): boolean {
  if (visitedKeys.has(key)) return false;
  visitedKeys.add(key);
  return true;
}

function addObservation(
  comparison: ApiComparison,
  position: ComparisonPosition,
  kind: Observation['kind'],
  description: string,
  details?: Partial<Observation>,
): void {
  const reason = `${describePosition(position)} ${description}`;
  // A package may have a copy of its declarations for each module format. The cause does not include the file,
  // so that the same change in two copies is reported once.
  const cause = [position.rootExport.entry.packageFolder, reason, details?.before].join('\0');
  comparison.observations.push({ kind, ...getReportLocation(position), reason, cause, ...details });
}

function printEvidence(
  { checkers }: ApiComparison,
  { before, after }: ChangeEvidence,
  shouldPreferType: boolean,
): BeforeAfter<string | undefined> {
  return {
    before: before && printDeclaration(checkers.before, before, shouldPreferType),
    after: after && printDeclaration(checkers.after, after, shouldPreferType),
  };
}

/**
 * The code for a proof reaches the library through generated globals, such as `lib$0.load()`.
 * This replaces them with a real import, so that a user can copy the code and try it.
 */
function addImports({ specifiers }: ApiComparison, code: string): string {
  const localNamesByImport = new Map<string, string>();
  const body = code.replace(
    /\b(lib|whole)(?:Types)?\$(\d+)/g,
    (_, globalName: string, entryIndex: string) => {
      const specifier = JSON.stringify(specifiers[Number(entryIndex)]);
      // The % is replaced with the local name below.
      const statement = `import ${globalName === 'lib' ? '* as ' : ''}% from ${specifier};`;
      const importCount = localNamesByImport.size;
      return getOrCreate(localNamesByImport, statement, () =>
        importCount === 0 ? 'lib' : `lib${importCount + 1}`,
      );
    },
  );
  const imports = [...localNamesByImport].map(([statement, localName]) => statement.replace('%', localName));
  return [...imports, body].join('\n');
}
