const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

let pending = 0

/**
 * Keeps a signal from ending the process in the middle of synchronous work. Node hands a signal to a listener
 * only between turns of its event loop, so the work and its cleaning up are over by then.
 */
export function deferSignals(work: () => void): void {
  if (pending++ === 0) for (const signal of SIGNALS) process.prependListener(signal, passOn)
  try {
    work()
  } finally {
    // A signal that is waiting would be lost if we left before the loop has had one whole turn.
    setImmediate(() => setImmediate(() => --pending === 0 && stopListening()))
  }
}

function passOn(signal: NodeJS.Signals): void {
  // A program that listens for the signal decides for itself what follows.
  if (process.listenerCount(signal) > 1) return
  stopListening()
  process.kill(process.pid, signal)
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, passOn)
}
