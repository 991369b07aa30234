// Traces calls such as `app.use('/api', auth, router)`. An argument can be a prefix, middleware or a router.
// When its value is unknown, its role is guessed from its name.
import { toPathText } from './expressions.ts';
import { getParameters } from './functions.ts';
import { createGap } from './patterns.ts';
import { flattenList, UNDEFINED, type CallNode, type TracedRouter, type TracedValue } from './values.ts';

/** Usual names of middleware that passes each request on to the next handler. */
const MIDDLEWARE_NAME =
  /cors|helmet|limit|logger|morgan|compress|cookie|session|csrf|timeout|etag|json|urlencoded|jwt|bearer|middleware/i;
const GUARD_NAME = /auth|guard|protect|verify|validat/i;
/** Usual names of a prefix, or of a handler that answers requests. */
const ROUTING_NAME = /rout|proxy|handler|path|prefix|url$/i;
const MAX_LABEL_LENGTH = 40;

/** Mounts the routers among the arguments. If the last handler may have routes that we cannot see, records a gap. */
export function mountHandlers(router: TracedRouter, args: TracedValue[], node: CallNode): void {
  const [firstArg = UNDEFINED] = args;
  const firstNode = node.arguments?.[0] ?? node;
  const hasPrefix = args.length > 1 && isPrefix(firstArg, firstNode.getText());
  const prefixes = hasPrefix ? flattenList(firstArg).map((item) => toPathText(item, firstNode)) : [''];
  const handlers = args.slice(hasPrefix ? 1 : 0).flatMap(flattenList);

  const lastHandler = handlers.at(-1);
  const label = node.arguments?.at(-1)?.getText().slice(0, MAX_LABEL_LENGTH) ?? '';
  const canBeProjectRouter = lastHandler?.kind === 'unknown' && lastHandler.isLocal;
  const canHaveUnknownRoutes =
    lastHandler && (canBeProjectRouter || (hasPrefix && canAnswerRequests(lastHandler, label)));

  for (const prefix of prefixes) {
    for (const handler of handlers)
      if (handler.kind === 'router') router.mounts.push({ prefix, router: getBaseRouter(handler) });
    if (canHaveUnknownRoutes) router.routes.push({ method: 'ALL', path: prefix + createGap(label), node });
  }
}

/** An unknown first argument may be a prefix or middleware. A call such as `cors()` is most likely middleware. */
function isPrefix(value: TracedValue, sourceText: string): boolean {
  if (value.kind === 'list') return value.items.every((item) => isPrefix(item, sourceText));
  if (value.kind !== 'unknown' && value.kind !== 'dependency')
    return value.kind === 'text' || value.kind === 'undefined';
  if (ROUTING_NAME.test(removeArguments(sourceText)) && !/rout|handler/i.test(sourceText)) return true;
  return !sourceText.endsWith(')') && !MIDDLEWARE_NAME.test(sourceText) && !GUARD_NAME.test(sourceText);
}

/** Tells whether a handler may answer requests itself. A function with a `next` parameter is taken for middleware. */
function canAnswerRequests(handler: TracedValue, sourceText: string): boolean {
  if (handler.kind === 'router') return false;
  if (handler.kind === 'function')
    return !getParameters(handler.node).some(({ name }) => name.getText() === 'next');
  const calleeName = removeArguments(sourceText);
  return !MIDDLEWARE_NAME.test(calleeName) || ROUTING_NAME.test(calleeName);
}

/** `cors({ origin })` gives `cors`. */
function removeArguments(sourceText: string): string {
  return sourceText.replace(/\(.*/s, '');
}

function getBaseRouter(router: TracedRouter): TracedRouter {
  return router.base ? getBaseRouter(router.base) : router;
}
