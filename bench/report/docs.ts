import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { UsageError } from '../../cli/usage-error.ts';
import type { Suite } from '../suite.ts';

/** Replaces what stands between the suite's two markers, in whichever page has them. */
export async function writeToDocs(
  folder: string,
  { name, description }: Pick<Suite, 'name' | 'description'>,
  markdown: string,
  chart?: string,
): Promise<void> {
  const [opening, closing] = [`<!-- bench ${name} -->`, `<!-- end ${name} -->`];
  const pages = (await readdir(folder)).filter((page) => page.endsWith('.md'));
  for (const file of pages.map((page) => path.join(folder, page))) {
    const text = await readFile(file, 'utf8');
    const [start, end] = [text.indexOf(opening), text.indexOf(closing)];
    if (start < 0 || end < start) continue;
    if (chart) {
      await mkdir(path.join(folder, 'charts'), { recursive: true });
      await writeFile(path.join(folder, 'charts', `${name}.svg`), chart);
    }
    const image = chart && `![Chart: ${description}](charts/${name}.svg)`;
    const parts = [text.slice(0, start) + opening, image, markdown, text.slice(end)];
    await writeFormatted(file, parts.filter(Boolean).join('\n\n'));
    return;
  }
  throw new UsageError(`No page in ${folder} has the lines ${opening} and ${closing}.`);
}

/** Writes a file as `npm run format` would leave it. */
export async function writeFormatted(file: string, text: string): Promise<void> {
  await writeFile(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}
