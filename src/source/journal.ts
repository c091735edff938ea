import type { Download, Notice, Progress, SourceOptions } from '../options/options.js'

/** What happens during one call, kept as data and passed on to the caller as it happens. */
export class Journal {
  readonly notices: Notice[] = []
  readonly download: Download = { requests: 0, bytes: 0 }
  private readonly said = new Set<string>()
  private rounds: number = 0
  private current: Pick<Progress, 'round' | 'what'> | undefined

  constructor(private readonly listener: Pick<SourceOptions, 'onNotice' | 'onProgress'>) {}

  readonly note = (text: string): void => this.record({ level: 'info', text })
  readonly warn = (text: string): void => this.record({ level: 'warning', text })

  readonly countRequest = (): void => {
    this.download.requests++
  }

  readonly countBytes = (bytes: number): void => {
    this.download.bytes += bytes
    this.showProgress(false)
  }

  async round<T>(what: string, fetch: () => Promise<T>): Promise<T> {
    this.current = { round: ++this.rounds, what }
    try {
      const result = await fetch()
      this.showProgress(true)
      return result
    } finally {
      this.current = undefined
    }
  }

  private showProgress(isRoundDone: boolean): void {
    if (this.current) this.listener.onProgress?.({ ...this.current, bytes: this.download.bytes, isRoundDone })
  }

  /** Searches run again after each fetch, and must not repeat themselves. */
  private record(notice: Notice): void {
    if (this.said.has(notice.text)) return
    this.said.add(notice.text)
    this.notices.push(notice)
    this.listener.onNotice?.(notice)
  }
}
