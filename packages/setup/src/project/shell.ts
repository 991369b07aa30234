// Simple reading of shell scripts. It is not a full parser, but it shows which files and commands a hook names.

/** Splits a line into words and removes their quotes. `sh "a b" && c` gives `sh`, `a b` and `c`. */
export function splitShellWords(line: string): string[] {
  return (line.match(/(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\;&|()<>])+/g) ?? []).map((word) =>
    word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, '$1$2$3'),
  );
}

/** The lines of a script, without comments and empty lines. A line that ends in `\` is joined to the next one. */
export function listCodeLines(script: string): string[] {
  return script
    .replace(/\\\r?\n/g, ' ')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !/^(?:#|\/\/)/.test(line));
}

/** True if `sh` or a similar shell runs the script. git runs a script without a `#!` line with `sh`. */
export function isShellScript(script: string): boolean {
  return !script.startsWith('#!') || /^#!.*[/ ](?:ba|da|k|z)?sh\b/.test(script);
}
