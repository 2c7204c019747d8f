import type { TestClient } from '../../testing/index.ts';

export async function preview(client: TestClient, input: object, selection: string) {
  const { centre } = await client.query(
    `query ($centreId: ID!, $input: ImportPreviewInput!) {
      centre(id: $centreId) { importPreview(input: $input) { ${selection} } }
    }`,
    { input },
  );
  return centre.importPreview;
}

/** Previews a file and then imports it, whatever the preview said. */
export async function importFile(client: TestClient, input: object) {
  const { fingerprint } = await preview(client, input, 'fingerprint');
  return client.attempt('lineImport', { ...input, fingerprint }, 'line { id }');
}

export async function lineFileOf(client: TestClient, lineId: string) {
  const { lineFile } = await client.centre(
    `lineFile(lineId: "${lineId}", format: JSON) { base64 }`,
  );
  return JSON.parse(Buffer.from(lineFile.base64, 'base64').toString());
}
