// npm runs this before it packs the project, also when it installs it from a git URL, and after
// every `npm install` in a checkout. There it does nothing: commands build what they need.
import { buildOrExit } from './checkout.js';
import { buildSolverTypes, buildWeb } from './targets.js';

// npm sets the second while it installs the dependencies of its temporary clone.
const { npm_command: command, _PACOTE_NO_PREPARE_: fromGit } = process.env;

if (['pack', 'publish'].includes(command) || fromGit) {
  await buildOrExit(async () => {
    await buildSolverTypes();
    await buildWeb();
  });
}
