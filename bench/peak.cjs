// The benchmark loads this file into each process that it measures. It writes the peak memory, in KiB, to pipe 3.
process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));
