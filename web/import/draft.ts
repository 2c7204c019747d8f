import type {
  ImportPreviewInput,
  ImportSourceInput,
  PreviewFragment,
} from '../generated/graphql.ts';

/** What the user chose or pasted. */
export interface Upload {
  /** Null for pasted cells. */
  readonly fileName: string | null;
  readonly base64: string;
}

/** What each part of the review gets: the user's choices so far, and what came of them. */
export interface Draft {
  readonly input: ImportPreviewInput;
  readonly preview: PreviewFragment;
  readonly choose: (choices: Partial<ImportPreviewInput>) => void;
  /** Changes how the file is read. */
  readonly correct: (options: Partial<ImportSourceInput>) => void;
}
