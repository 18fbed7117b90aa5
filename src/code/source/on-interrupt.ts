const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const cleanUps: (() => void)[] = [];

/** Runs `work`. If the process is stopped before that ends, `cleanUp` runs first, innermost first. */
export async function onInterrupt<Result>(cleanUp: () => void, work: () => Promise<Result>): Promise<Result> {
  if (cleanUps.length === 0) listen('on');
  cleanUps.push(cleanUp);

  try {
    return await work();
  } finally {
    if (cleanUps.includes(cleanUp)) cleanUps.splice(cleanUps.indexOf(cleanUp), 1);
    if (cleanUps.length === 0) listen('off');
  }
}

function listen(method: 'on' | 'off'): void {
  for (const signal of SIGNALS) process[method](signal, handleSignal);
  process[method]('exit', runCleanUps);
}

function runCleanUps(): void {
  listen('off');
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
}

// Listening for a signal turns off its usual effect, so it is sent again unless someone else deals with it.
function handleSignal(signal: NodeJS.Signals): void {
  runCleanUps();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
