/** The words of a line without their quotes. It is enough to tell which files and commands a hook names. */
export function splitShellWords(line: string): string[] {
  return (line.match(/(?:'[^']*'|"[^"]*"|\\.|[^\s'"\\;&|()<>])+/g) ?? []).map((word) =>
    word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, '$1$2$3'),
  );
}

/** The lines of a script that do something, with continued lines joined. */
export function listCodeLines(script: string): string[] {
  return script
    .replace(/\\\r?\n/g, ' ')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !/^(?:#|\/\/)/.test(line));
}

/** Whether `sh` or a shell like it runs the script. git gives one without `#!` to `sh`. */
export function isShellScript(script: string): boolean {
  return !script.startsWith('#!') || /^#!.*[/ ](?:ba|da|k|z)?sh\b/.test(script);
}
