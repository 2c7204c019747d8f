// Usage: node .ci/summary.js FOLDER   Adds up the reports that .ci/run left there.
import fs from 'node:fs';
import path from 'node:path';

const folder = process.argv[2];
const read = (name) => {
  const file = path.join(folder, name);
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
};

/** Each test's status. A file that fails outside its tests, on an import say, is one failure. */
function statusesIn(report) {
  return report.testResults.flatMap((file) => {
    const statuses = file.assertionResults.map(({ status }) => status);
    const failedAsAWhole = file.status === 'failed' && !statuses.includes('failed');
    return failedAsAWhole ? [...statuses, 'failed'] : statuses;
  });
}

const statusesByStep = new Map(
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name) => [path.parse(name).name, statusesIn(JSON.parse(read(name)))]),
);
const statuses = [...statusesByStep.values()].flat();

for (const step of read('failed-steps').split('\n').filter(Boolean)) {
  console.log(`Failed step: ${step}`);
  if (!statusesByStep.get(step)?.includes('failed')) statuses.push('failed');
}

const count = (wanted) => statuses.filter((status) => status === wanted).length;
const [passed, failed] = [count('passed'), count('failed')];
const skipped = statuses.length - passed - failed;
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
