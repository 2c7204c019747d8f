// Usage: npm test [-- VITEST ARGUMENT…]
import { spawnSync } from 'node:child_process';
import { buildOrExit, packageProgram, root } from './checkout.js';
import { installDependencies } from './dependencies.js';

await buildOrExit(installDependencies);

const [node, vitest] = packageProgram('vitest');
const options = { cwd: root, stdio: 'inherit' };
process.exitCode = spawnSync(node, [vitest, 'run', ...process.argv.slice(2)], options).status ?? 1;
