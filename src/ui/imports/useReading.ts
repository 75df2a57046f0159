import { proxy } from 'comlink';
import { useEffect, useRef, useState } from 'react';
import type { ModelRequest } from '../../io/import/forModel';
import { startImportWorker } from '../../workers/browser';
import { WorkerClient } from '../../workers/client';
import type { ImportAnswer, ImportEndpoint } from '../../workers/import/worker';

/** Seconds. A large workbook is parsed in one go, during which its worker hears no ping. */
const PATIENCE = 120;

type Content = File | string;

export interface ReadingState extends Partial<ImportAnswer> {
  /** While it is, the reading is that of an earlier request, if any. */
  isBusy: boolean;
  /** The share of a long record that has been read. */
  progress?: number;
}

function lostReading(cause: string): ImportAnswer {
  const message = `The reader stopped: ${cause}. The first workbook needs a connection, and a long record needs memory.`;
  return { reading: { ok: false, message, isQuestion: false, fields: [], notes: [] } };
}

/** Reads in a worker, which is ended as soon as its answer is of no use. */
export function useReading(content: Content | undefined, request: ModelRequest): ReadingState {
  const [answered, setAnswered] = useState<{ content: Content; request: ModelRequest; answer: ImportAnswer }>();
  const [progress, setProgress] = useState<number>();
  const worker = useRef<{ client: WorkerClient<ImportEndpoint>; content?: Content; onLost?(cause: string): void }>(
    undefined,
  );

  useEffect(() => () => worker.current?.client.end(), []);

  useEffect(() => {
    if (content === undefined) return worker.current?.client.end();
    // Typing keeps its worker, but a file that is still being read must not hold up the next.
    if (worker.current?.content instanceof File && worker.current.content !== content) worker.current.client.end();
    if (!worker.current || worker.current.client.hasEnded) {
      worker.current = {
        client: new WorkerClient(startImportWorker, (cause) => worker.current?.onLost?.(cause), PATIENCE),
      };
    }
    const { client } = worker.current;
    let isWanted = true;
    const finish = (answer: ImportAnswer): void => {
      if (!isWanted) return;
      client.watch(false);
      setAnswered({ content, request, answer });
    };
    worker.current.onLost = (cause): void => finish(lostReading(cause));
    if (worker.current.content !== content) client.send((remote) => remote.open(request.kind, content));
    worker.current.content = content;
    setProgress(undefined);
    client.watch(true);
    const onProgress = proxy((share: number) => void (isWanted && setProgress(share)));
    client.send((remote) => remote.read(request, onProgress), finish);
    return (): void => void (isWanted = false);
  }, [content, request]);

  if (content === undefined) return { isBusy: false };
  const isSameContent = answered?.content === content;
  // While text is being typed, the last reading stays on screen.
  const isShown = isSameContent || (typeof content === 'string' && typeof answered?.content === 'string');
  return { ...(isShown && answered?.answer), isBusy: !isSameContent || answered.request !== request, progress };
}
