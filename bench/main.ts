import { Command, CommanderError } from 'commander';
import { cpus } from 'node:os';
import path from 'node:path';
import { wholeNumber } from '../cli/arguments.ts';
import { UsageError } from '../cli/usage-error.ts';
import { packageRoot } from '../platform/package-root.ts';
import { BenchmarkData, DEFAULT_FOLDER } from './data.ts';
import { clearProgress, progressPrinter } from './progress.ts';
import { recordFiles, verifyRecord } from './records.ts';
import { writeToDocs } from './report/docs.ts';
import { duration } from './report/markdown.ts';
import { runSuite } from './run-suite.ts';
import type { Suite } from './suite.ts';
import { suites } from './suites/index.ts';

interface Flags {
  readonly data: string;
  readonly out: string;
  readonly threads?: number;
  readonly jobs: number;
  readonly every: number;
  readonly resume?: boolean;
  readonly write?: boolean;
}

const listing = suites.map(({ name, description }) => `  ${name.padEnd(16)}${description}`);
const program = new Command('npm run bench --')
  .description('Measures the solver, and checks every plan that it gives')
  .argument('[suites...]', 'the suites to run, one after another', ['quick'])
  .option('--data <folder>', 'the benchmark data (or BENCHMARK_DIR)', DEFAULT_FOLDER)
  .option('--out <folder>', 'where measurements are kept', path.join(packageRoot, '.cache/bench'))
  .option('--threads <n>', "threads for each search (default: the suite's)", wholeNumber(1, 64))
  .option('--jobs <n>', 'how many searches run at once', wholeNumber(1, 64), 1)
  .option('--every <n>', 'take only every nth instance', wholeNumber(1, 1000), 1)
  .option('--resume', 'keep the measurements of the last run, and make only the missing ones')
  .option('--write', "replace the suite's tables and chart in docs/")
  .addHelpText('after', `\nSuites:\n${listing.join('\n')}`)
  .exitOverride()
  .action(async (names: string[], flags: Flags) => {
    for (const suite of names.map(suiteNamed)) await run(suite, flags);
  });

program
  .command('verify')
  .description('check result files against their instances and the 2014 table')
  .argument('[files...]', 'result files (default: all in bench/records)')
  .action(async (files: string[]) => {
    const data = new BenchmarkData(program.opts<Flags>().data);
    for (const file of files.length > 0 ? files : recordFiles()) {
      const { isValid, message } = await verifyRecord(file, data);
      console.log(`${path.basename(file)}: ${message}`);
      if (!isValid) process.exitCode = 1;
    }
  });

function suiteNamed(name: string): Suite {
  const suite = suites.find((each) => each.name === name);
  if (suite) return suite;
  throw new UsageError(`There is no suite "${name}". The suites are:\n${listing.join('\n')}`);
}

async function run(suite: Suite, flags: Flags): Promise<void> {
  const { out, jobs, every, threads = suite.threads, resume = false } = flags;
  const data = new BenchmarkData(flags.data);
  const settings = { data, out, threads, jobs, every, resume, onProgress: progressPrinter() };
  const { blocks, chart, contradictions = [], seconds } = await runSuite(suite, settings);
  clearProgress();

  const command = [
    `npm run bench -- ${suite.name}`,
    threads !== suite.threads && `--threads ${threads}`,
    jobs > 1 && `--jobs ${jobs}`,
    every > 1 && `--every ${every}`,
  ].filter(Boolean);
  const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim() ?? 'an unknown processor'}`;
  const method =
    `\`${command.join(' ')}\` took ${duration(seconds)}, with ${threads} ` +
    `thread${threads > 1 ? 's' : ''} for each search, on ${machine} and Node ${process.versions.node}.`;
  const markdown = [...blocks, ...contradictions, method].join('\n\n');
  console.log(`## ${suite.name}: ${suite.description}\n\n${markdown}\n`);
  if (contradictions.length > 0) process.exitCode = 1;
  if (flags.write) await writeToDocs(path.join(packageRoot, 'docs'), suite, markdown, chart);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof UsageError) console.error(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
