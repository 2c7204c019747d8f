import fs from 'node:fs';
import path from 'node:path';
import { BuildError, inCheckout, root } from './checkout.js';

/** Replaces the files one by one and atomically, since another process may be loading them. */
function replaceFiles(folder, files) {
  fs.mkdirSync(folder, { recursive: true });
  for (const file of files) {
    const draft = path.join(folder, `.draft-${process.pid}`);
    fs.writeFileSync(draft, file.contents);
    fs.renameSync(draft, file.path);
  }
  const kept = new Set(files.map((file) => path.basename(file.path)));
  for (const name of fs.readdirSync(folder)) {
    if (/\.js(\.map)?$/.test(name) && !kept.has(name)) {
      fs.rmSync(path.join(folder, name), { force: true });
    }
  }
}

/** Bundles our own TypeScript into the folder `output`. Packages stay in node_modules. */
export async function bundle(entryPoints, output, { splitting = true } = {}) {
  const esbuild = await import('esbuild');
  const { outputFiles } = await esbuild
    .build({
      absWorkingDir: root,
      entryPoints,
      outdir: output,
      bundle: true,
      // A command loads only its own chunks: `taktful solve` never pays for the server.
      splitting,
      packages: 'external',
      format: 'esm',
      platform: 'node',
      target: 'node20',
      sourcemap: true,
      sourcesContent: false,
      write: false,
      logLevel: 'warning',
    })
    .catch(() => {
      throw new BuildError(`Building ${output} failed.`);
    });
  replaceFiles(inCheckout(output), outputFiles);
}
