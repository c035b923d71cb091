import type { PoolWorker, WorkerRequest, WorkerResponse } from "vitest/node";

/** One of Vitest's own workers, which outlives the file that it was started for. */
export interface Worker {
  readonly isAlive: boolean;
  /** Sends a request and waits for its response. Until then, `onCall` gets the worker's RPC. */
  ask(request: WorkerRequest, onCall?: (call: unknown) => void): Promise<WorkerResponse>;
  /** Passes on the main process's side of the RPC. */
  send(message: WorkerRequest): void;
  kill(): Promise<void>;
}

interface Question {
  resolve(response: WorkerResponse): void;
  reject(error: unknown): void;
  onCall?: (call: unknown) => void;
}

export async function startWorker(worker: PoolWorker): Promise<Worker> {
  let question: Question | undefined;
  let isAlive = true;
  let killing: Promise<void> | undefined;
  /** Calls made between two files. Left unanswered, they would keep the next one from ending. */
  const heldCalls: unknown[] = [];
  const fail = (error: unknown): void => {
    isAlive = false;
    question?.reject(error);
  };

  await worker.start();
  worker.on("error", fail);
  worker.on("exit", (code: unknown) => {
    // Vitest's `stop()` would wait for ever for a process that a signal has ended.
    killing ??= Promise.resolve();
    fail(new Error(`Worker exited unexpectedly${code ? ` with exit code ${String(code)}` : ""}`));
  });
  worker.on("message", (data: unknown) => {
    const message = worker.deserialize(data) as WorkerResponse | undefined;
    if (message?.__vitest_worker_response__) {
      question?.resolve(message);
      question = undefined;
    } else if (question?.onCall) question.onCall(message);
    else heldCalls.push(message);
  });

  return {
    get isAlive() {
      return isAlive;
    },
    ask: (request, onCall) =>
      new Promise((resolve, reject) => {
        question = { resolve, reject, onCall };
        if (onCall) for (const call of heldCalls.splice(0)) onCall(call);
        worker.send(request);
      }),
    send(message) {
      if (isAlive) worker.send(message);
    },
    kill() {
      isAlive = false;
      return (killing ??= worker.stop());
    },
  };
}
