import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse, print, separateOperations } from 'graphql';
import { packageRoot } from '../../platform/package-root.ts';

/** The web app's own GraphQL operations by name, each with the fragments that it uses. */
export function webOperations(): (name: string) => string {
  const web = path.join(packageRoot, 'web');
  const sources = readdirSync(web)
    .filter((name) => !name.includes('.'))
    .flatMap((folder) =>
      readdirSync(path.join(web, folder))
        .filter((file) => file.endsWith('.graphql'))
        .map((file) => readFileSync(path.join(web, folder, file), 'utf8')),
    );
  const documents = Object.entries(separateOperations(parse(sources.join('\n'))));
  const texts = new Map(documents.map(([name, document]) => [name, print(document)]));
  return (name) => {
    const text = texts.get(name);
    if (text === undefined) throw new Error(`The web app has no operation named ${name}.`);
    return text;
  };
}
