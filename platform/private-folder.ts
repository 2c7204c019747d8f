import fs from 'node:fs';
import { OperatorError } from './operator-error.ts';

/** Makes a folder under DATA_DIR that only this account can read. */
export function makePrivateFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new OperatorError(
      `Cannot keep data in ${folder} (${String(code)}). Set DATA_DIR to another folder.`,
    );
  }
}
