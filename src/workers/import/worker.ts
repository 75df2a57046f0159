/** Reads one file for the import dialog, again after each change of a guess. The page cancels by ending the worker. */
import { expose } from 'comlink';
import { readForModel, type ModelReading, type ModelRequest } from '../../io/import/forModel';
import { mostFileBytes } from '../../io/import/limits';
import type { ImportKind } from '../../io/import/options';
import { openSource, type Source } from '../../io/import/source';
import { describeProblems, failure, type Result } from '../../model/result';

const EXCERPT_LETTERS = 20_000;

export interface ImportAnswer {
  reading: ModelReading;
  /** The start of a workbook's chosen sheet. */
  cells?: string;
}

let opened: Promise<Result<Source>>;

async function open(kind: ImportKind, content: File | string): Promise<Result<Source>> {
  if (typeof content === 'string') return openSource(kind, content);
  const buffer = await content
    .slice(0, mostFileBytes(kind) + 1)
    .arrayBuffer()
    .catch(() => undefined);
  if (!buffer) return failure(`The browser cannot read ${content.name}. It may be a folder, or have been moved.`);
  return openSource(kind, new Uint8Array(buffer));
}

const endpoint = {
  ping(): void {},

  open(kind: ImportKind, content: File | string): void {
    opened = open(kind, content);
  },

  async read(request: ModelRequest, onProgress: (share: number) => void): Promise<ImportAnswer> {
    const source = await opened;
    if (!source.ok)
      return {
        reading: { ok: false, message: describeProblems(source.problems), isQuestion: false, fields: [], notes: [] },
      };
    const reading = readForModel(source.value, request, onProgress);
    if (!Array.isArray(source.value)) return { reading };
    const chosen = reading.fields.find(({ option }) => option === 'sheet')?.value;
    const sheet = source.value.find(({ name }) => name === chosen) ?? source.value.at(0);
    return { reading, cells: sheet?.text.slice(0, EXCERPT_LETTERS) };
  },
};

export type ImportEndpoint = typeof endpoint;
expose(endpoint);
