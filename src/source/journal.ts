import type { Download, Notice, Progress, SourceOptions } from '../options/options.js'
import { byteSize, counted } from '../text/printable.js'

/** The totals so far, as a terminal and the Action's log show them. */
export function progressLine({ commits, bytes }: Progress): string {
  return `Downloading history: ${commits > 0 ? `${counted(commits, 'commit')}, ` : ''}${byteSize(bytes)}`
}

/** Records the notices and the traffic of one call, and passes them to the caller's listeners as they happen. */
export class Journal {
  readonly notices: Notice[] = []
  readonly download: Download = { requests: 0, bytes: 0 }
  private readonly said = new Set<string>()
  private isMuted: boolean = false
  private rounds: number = 0
  private commits: number = 0
  private current: Pick<Progress, 'round' | 'what'> | undefined
  /** The time of the last request or reply. During a pause before a retry, it is the time when the pause ends. */
  private activeAt: number = 0

  constructor(private readonly listener: Pick<SourceOptions, 'onNotice' | 'onProgress' | 'onWait'>) {}

  readonly note = (text: string): void => this.record({ level: 'info', text })
  readonly warn = (text: string): void => this.record({ level: 'warning', text })

  readonly retry = (problem: string, seconds: number): void => {
    this.activeAt = Date.now() + seconds * 1000
    this.note(`${problem}; trying again in ${seconds.toFixed(1)} s.`)
    this.listener.onWait?.(`Trying again in ${seconds.toFixed(1)} s: ${problem}`)
  }

  readonly countRequest = (): void => {
    this.activeAt = Date.now()
    this.download.requests++
  }

  readonly countBytes = (bytes: number): void => {
    this.activeAt = Date.now()
    this.download.bytes += bytes
    this.showProgress(false)
  }

  /** Counts the commits of a reply that has a pack, and passes the reply on. */
  readonly countCommits = <Reply extends object | undefined>(reply: Reply): Reply => {
    if (reply && 'commits' in reply) this.commits += Number(reply.commits)
    return reply
  }

  /** Runs one round of fetching and reports its progress. Requests sent in parallel count as one round. */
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

  /** Tells the listener whenever the server at `url` stays silent during the call. */
  async waitFor<T>(url: string, call: () => Promise<T>): Promise<T> {
    const { onWait } = this.listener
    if (!onWait) return call()
    this.activeAt = Date.now()
    const ticker = setInterval(() => {
      const seconds = Math.floor((Date.now() - this.activeAt) / 1000)
      if (seconds > 0) onWait(`Waiting for ${new URL(url).host}, silent for ${seconds} s`)
    }, 1000)
    return call().finally(() => clearInterval(ticker))
  }

  /** Drops the notices of a call that only tries something out. Its traffic is still counted and shown. */
  async muted<T>(call: () => Promise<T>): Promise<T> {
    const wasMuted = this.isMuted
    this.isMuted = true
    return call().finally(() => (this.isMuted = wasMuted))
  }

  private showProgress(isRoundDone: boolean): void {
    const { current, commits, download } = this
    if (current) this.listener.onProgress?.({ ...current, bytes: download.bytes, commits, isRoundDone })
  }

  /** Drops a notice that was already given, because searches run again after each fetch. */
  private record(notice: Notice): void {
    if (this.isMuted || this.said.has(notice.text)) return
    this.said.add(notice.text)
    this.notices.push(notice)
    this.listener.onNotice?.(notice)
  }
}
