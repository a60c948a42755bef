import type { ProjectFile } from './files';

export const PANE_NAMES = ['code', 'notes', 'terminal', 'sketch', 'page'] as const;
export type PaneName = (typeof PANE_NAMES)[number];

/** What a pane needs of its content. Commands are not here: they go by the responder chain. */
export interface Editor {
  focus(): void;
  /** Describes the selection, for the status bar. */
  describe(): string;
  /** Shows a file, and keeps its `text` up to date from then on. */
  open?(file: ProjectFile): void;
  /** Replaces the open file's text. */
  replace?(text: string): void;
}

export const count = (number: number, noun: string) =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

export const countWords = (text: string) => count(text.match(/\S+/g)?.length ?? 0, 'word');
