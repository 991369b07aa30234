/** The git hooks that can run the check, and the arguments that each one passes to `commitpact check`. */
export const HOOK_ARGUMENTS = { 'commit-msg': '--edit "$1"', 'pre-push': '--pre-push "$@"' };

export type HookEvent = keyof typeof HOOK_ARGUMENTS;
