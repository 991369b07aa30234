import * as ts from 'typescript';
import {
  getMainDeclaration,
  isDeclaredReadonly,
  isOptional,
  getModifierFlags,
  getSymbolName,
} from '../program/declarations.ts';
import { printType } from '../program/type-queries.ts';
import { getLineNumber, getRepoPath } from '../program/parse.ts';
import { removeStubMarkers } from '../program/stubs.ts';
import type { Observation } from '../types.ts';
import type { Trail } from './comparison.ts';

type Shown = ts.Symbol | ts.Signature;

export function locationOf(trail: Trail): Pick<Observation, 'file' | 'line' | 'name' | 'aliases'> {
  const { site, root } = trail;
  const { entry } = root;
  const node = [site.after, site.before, root.symbols.after, root.symbols.before]
    .map((shown) => shown && nodeOf(shown))
    .find((candidate) => candidate && getRepoPath(candidate) !== undefined);
  return {
    file: (node && getRepoPath(node)) ?? entry.after,
    line: node ? getLineNumber(node) : 1,
    name: phrasesOf(trail).at(-1) ?? root.name,
    aliases: [entry.subpath, entry.before, entry.after],
  };
}

/** `Store.put`, or `parameter key of Store.put`. */
export function subjectOf(trail: Trail): string {
  return phrasesOf(trail).join(' of ');
}

function phrasesOf({ root, steps }: Trail): string[] {
  const phrases = [root.name];
  for (const step of steps) {
    const [last = ''] = phrases;
    if ('part' in step) phrases.unshift(step.part);
    else if (/^(?:an?|the) /.test(last) || /^(?:item|type argument|parameter) \d/.test(last))
      phrases.unshift(`property ${step.member}`);
    else phrases[0] = `${last}.${step.member}`;
  }
  return phrases;
}

function isSignature(shown: Shown): shown is ts.Signature {
  return 'parameters' in shown;
}

export function nodeOf(shown: Shown): ts.Declaration | undefined {
  return isSignature(shown) ? shown.declaration : getMainDeclaration(shown);
}

const MODIFIERS = ['Private', 'Protected', 'Static', 'Abstract', 'Readonly'] as const;

export function signatureOf(checker: ts.TypeChecker, shown: Shown, isType: boolean): string {
  const node =
    (isType && !isSignature(shown) && shown.declarations?.find(ts.isTypeAliasDeclaration)) || nodeOf(shown);
  const modifiers = MODIFIERS.filter((name) => getModifierFlags(node) & ts.ModifierFlags[name])
    .map((name) => `${name.toLowerCase()} `)
    .join('');
  const call = (signature: ts.Signature): string =>
    removeStubMarkers(
      checker.signatureToString(signature, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope),
    );
  if (isSignature(shown)) return modifiers + labelOf(node) + call(shown);

  const name = getSymbolName(shown) === 'default' ? labelOf(node) || 'default' : getSymbolName(shown);
  const { flags } = shown;
  if (
    flags & (ts.SymbolFlags.Alias | ts.SymbolFlags.Module) &&
    !(flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class))
  )
    return name;
  if (flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum) && node)
    return headOf(node) ?? name;
  if (flags & ts.SymbolFlags.EnumMember)
    return `${name} = ${JSON.stringify(checker.getConstantValue(node as ts.EnumMember))}`;
  if (flags & ts.SymbolFlags.TypeAlias && (isType || !(flags & ts.SymbolFlags.Value))) {
    const text = printType(
      checker,
      checker.getDeclaredTypeOfSymbol(shown),
      ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation,
    );
    return `${(node && headOf(node)) ?? `type ${name}`} = ${text}`;
  }
  const type = checker.getTypeOfSymbol(shown);
  const isGetterOnly = flags & ts.SymbolFlags.GetAccessor && isDeclaredReadonly(shown);
  const label = modifiers + (isGetterOnly ? 'readonly ' : '') + name + (isOptional(shown) ? '?' : '');
  const [signature] =
    flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method)
      ? checker.getSignaturesOfType(checker.getNonNullableType(type), ts.SignatureKind.Call)
      : [];
  if (signature) return label + call(signature);
  return `${label}: ${isOptional(shown) ? printType(checker, type).replace(/ \| undefined$/, '') : printType(checker, type)}`;
}

function labelOf(node: ts.Declaration | undefined): string {
  if (!node) return '';
  if (ts.isConstructorDeclaration(node)) return 'constructor';
  const name =
    ts.getNameOfDeclaration(node) ??
    (ts.isFunctionTypeNode(node) ? ts.getNameOfDeclaration(node.parent as ts.Declaration) : undefined);
  return name && ts.isMemberName(name) ? name.text : '';
}

/** A declaration as it is written, up to its body. */
function headOf(node: ts.Declaration): string | undefined {
  const end = ts.isTypeAliasDeclaration(node)
    ? node.type.pos
    : (node as { members?: ts.NodeArray<ts.Node> }).members?.pos;
  const file = node.getSourceFile();
  const head = end === undefined ? undefined : file.text.slice(node.getStart(file), end - 1);
  return head
    ?.replace(/^(?:(?:export|default|declare)\s+)+/, '')
    .replace(/\s+/g, ' ')
    .trim();
}
