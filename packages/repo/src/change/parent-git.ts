// Finds the command line of the git process that started the hook. git does not tell a hook about options such as
// `--amend`, so this is the only way to see them.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';

interface ProcessInfo {
  parentPid: number;
  /** The program and its arguments. */
  commandLine: string[];
}

type ProcessFinder = (pid: number) => ProcessInfo | undefined;

/** git is often not the direct parent. Hook managers, package managers and their shells run in between. */
const MAX_ANCESTORS = 24;

/** Such as `git`, `/usr/lib/git-core/git-commit` or `C:\Git\cmd\git.exe`. */
const GIT_PROGRAM = /(?:^|[\\/])git(?:-commit|-merge)?(?:\.exe)?$/i;

/** The command line of the nearest git among the ancestors of this process. Undefined if none is visible. */
export function findParentGit(): string[] | undefined {
  try {
    const findProcess = process.platform === 'linux' ? readLinuxProcess : listProcesses();
    for (let pid = process.ppid, depth = 0; pid > 0 && depth < MAX_ANCESTORS; depth++) {
      const ancestor = findProcess(pid);
      if (!ancestor) break;
      if (GIT_PROGRAM.test(ancestor.commandLine[0] ?? '')) return ancestor.commandLine;
      pid = ancestor.parentPid;
    }
  } catch {
    // A sandbox may hide other processes. Callers have a fallback for that case.
  }
  return undefined;
}

function readLinuxProcess(pid: number): ProcessInfo {
  // The file starts with `PID (NAME) STATE PARENT_PID`. The name may contain spaces and parentheses.
  const status = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
  return {
    parentPid: Number(status.slice(status.lastIndexOf(')')).split(' ')[2]),
    commandLine: fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0').slice(0, -1),
  };
}

const POWERSHELL_LIST_COMMAND =
  "Get-CimInstance Win32_Process | ForEach-Object { '{0} {1} {2}' -f $_.ProcessId, $_.ParentProcessId, ($_.CommandLine -replace '\\s', ' ') }";

/** Lists all processes at once, with PowerShell on Windows and with `ps` elsewhere. */
function listProcesses(): ProcessFinder {
  const [program, ...args] =
    process.platform === 'win32'
      ? (['powershell.exe', '-NoProfile', '-NonInteractive', '-Command', POWERSHELL_LIST_COMMAND] as const)
      : (['ps', '-A', '-ww', '-o', 'pid=', '-o', 'ppid=', '-o', 'args='] as const);
  const options = {
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 5000,
    maxBuffer: 2 ** 26,
    windowsHide: true,
  } as const;
  const processes = parseProcessList(execFileSync(program, args, options));
  return (pid) => processes.get(pid);
}

/** Parses lines of the form `PID PARENT_PID COMMAND LINE`. Windows quotes an argument with spaces, but `ps` does not. */
export function parseProcessList(listing: string): Map<number, ProcessInfo> {
  const processes = new Map<number, ProcessInfo>();
  for (const [, pid, parentPid, line = ''] of listing.matchAll(/^ *(\d+) +(\d+) (.*)$/gm)) {
    const words = line.match(/"(?:\\"|[^"])*"|\S+/g) ?? [];
    const commandLine = words.map((word) => word.replace(/^"(.*)"$/, '$1'));
    processes.set(Number(pid), { parentPid: Number(parentPid), commandLine });
  }
  return processes;
}
