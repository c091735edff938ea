import type { Download, Notice } from '../options/options.js';
import type { Outputs } from '../options/outputs.js';
/** Why the version is what it is. */
export interface Explanation {
    /** Sentences on the base, the bump, and why `describe` may be based on another tag. */
    reasons: string[];
    /** The tags at least as near as the base that were not taken. */
    passedOver: {
        tag: string;
        reason: string;
    }[];
    download: Download;
    notices: Notice[];
}
export interface VersionReport extends Outputs {
    explanation: Explanation;
}
/** A report, with its outputs as the Action and the command write them. */
export interface PrintedReport {
    report: VersionReport;
    texts: ReadonlyMap<string, string>;
}
/** With `isLimited`, it fails if the outputs are too large for a job. A command that prints only one has no limit. */
export declare function withTexts(report: VersionReport, isLimited?: boolean): PrintedReport;
