import { MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { tagName } from '../git/formats/ref.js'
import type { Settings } from '../options/settings.js'
import { describeStepInSentence } from '../plan/describe-step.js'
import { describeBreak } from '../plan/line-plan.js'
import { type ReleasePlan, remedyForNoVersion } from '../plan/release-plan.js'
import { quote } from '../text/printable.js'
import type { Ambiguity } from '../version/ambiguities.js'
import { adviceForPackage } from '../version/explain-ambiguity.js'
import { explainRejection } from '../version/tags/version-tags.js'
import type { ReasonToRefuse, ReasonToSkip } from './decide-tag.js'

/** The refusals whose remedy is a setting that, in a monorepo, should change for one package only. */
const SETTLED_PER_PACKAGE: readonly ReasonToRefuse['kind'][] = ['reserved', 'other-line', 'lacks-base']

/** The log message for a run that creates no tag, when that is not an error. */
export function explainSkip(reason: ReasonToSkip, nextTag: string): string {
  switch (reason.kind) {
    case 'nothing-new':
      return 'There is nothing to release.'
    case 'already-tagged':
      return `There is nothing to release: the commit already has the tag ${quote(reason.tag)}.`
    case 'already-released':
      return `There is nothing to release: the commit is already in ${quote(reason.tag)}.`
    case 'overtaken':
      return `${quote(nextTag)} is not created, as a later commit of this branch has the lower version ${quote(reason.tag)}. Release from that commit, or a later one.`
    case 'unlisted':
      return `${quote(nextTag)} is not created, as the branch ${quote(reason.branch)} is not the default branch or a release branch, and is not listed under branches in the settings file.`
    case 'dropped':
      return `${quote(nextTag)} is not created, as the commit is no longer on the branch ${quote(reason.branch)}.`
  }
}

/** The log message for a run that has created the tag. */
export function explainCreation(plan: ReleasePlan): string {
  const step = describeStepInSentence(plan)
  const from = plan.isFirst ? '' : ` ${step.includes('the next') ? 'after' : 'from'} ${quote(plan.fromTag)}`
  return `This run released ${quote(plan.nextTag)}, ${step}${from}.`
}

/** The error for a refused tag. `explain` gives the warning for an ambiguity, which includes its remedy. */
export function refusal(
  reason: ReasonToRefuse,
  plan: ReleasePlan,
  explain: (ambiguity: Ambiguity) => string,
  settings: Pick<Settings, 'entry'> = {}
): MilepostError {
  const [why, usualRemedy] = causeAndRemedy(reason, plan, explain)
  const remedy = SETTLED_PER_PACKAGE.includes(reason.kind)
    ? adviceForPackage(settings, () => causeAndRemedy(reason, plan, explain)[1])
    : usualRemedy
  return new MilepostError('tag-refused', `will not create the tag ${quote(plan.nextTag)}: ${why}`, remedy)
}

function causeAndRemedy(
  reason: ReasonToRefuse,
  plan: ReleasePlan,
  explain: (ambiguity: Ambiguity) => string
): [string, string] {
  switch (reason.kind) {
    case 'trial-merge':
      return [
        "the commit is a pull request's trial merge, which is on no branch",
        'Release from a push, once the pull request is merged.'
      ]
    case 'merge-queue':
      return [
        'the commit is in a merge queue, which drops it if its checks fail',
        'Release from the push that follows, once the queue has merged it.'
      ]
    case 'pull-request': {
      const { number, headBranch, isMerged } = reason.pull
      const name = number ? `pull request #${number}` : `the pull request from ${quote(headBranch ?? '')}`
      return isMerged
        ? [
            `${name} is merged, but this commit of it is not on its base branch`,
            'Check out the base branch, or the commit that the merge made.'
          ]
        : [
            `the commit is from ${name}, which is not merged`,
            `Release once it is merged. For a preview, set ${setting('prerelease', 'beta')} or another label.`
          ]
    }
    case 'dirty':
      return [
        `the work tree is dirty: ${quote(reason.path)} has changed`,
        'Commit the change, or tag before the step that makes it.'
      ]
    case 'invalid-name':
      return ['it is an invalid ref name', 'Check prefix and default.']
    case 'ignored':
      return [
        `the next run would ignore it, as ${explainRejection(reason.rejection)}`,
        reason.rejection.kind === 'no-version'
          ? remedyForNoVersion(plan.from)
          : 'Check match and exclude. If tags is false, set tag-message, which makes the tag annotated.'
      ]
    case 'not-above-base':
      return [
        `it is not higher than ${quote(plan.fromTag)}`,
        'Set prerelease to a label that comes later, as rc comes after beta, or leave it out.'
      ]
    case 'prerelease-and-release':
      return [
        'Release-As names a pre-release, and bump is release',
        `Set ${setting('bump', 'auto')} to make the pre-release, and promote it in a later run.`
      ]
    case 'ambiguous':
      return ['its base is ambiguous', explain(reason.ambiguity)]
    case 'taken':
      return [
        `${quote(tagName(reason.ref))} already exists on another commit, ${reason.ref.peeled}`,
        'Tags are never moved. Merge that commit into this branch, or choose a larger bump.'
      ]
    case 'blocked':
      return [
        `git cannot store it beside the tag ${quote(reason.tag)}, as one name is a folder of the other`,
        'Choose another prefix, or delete that tag.'
      ]
    case 'breaks-line':
      return [
        describeBreak(reason.line, reason.commit).replace(/^The/, 'the'),
        'Revert that commit here, and release it from the default branch. To release it here all the same, name the version in a commit message, as in Release-As: 2.3.1.'
      ]
    case 'other-line':
      return [
        `another branch makes the releases that follow ${quote(reason.tag)}, and this one is not the default branch`,
        `Release from that branch or the default branch. If this branch has versions of its own, such as 2.3.x, set ${setting('release-line', '2.3')}.`
      ]
    case 'lacks-base':
      return [
        `it would follow ${quote(reason.tag)}, a release of the default branch that this commit does not have`,
        `Merge that release into this branch. If this branch maintains an older version, such as 2.3.x, set ${setting('release-line', '2.3')}.`
      ]
    case 'reserved':
      return [
        `another branch is preparing that release, and has ${quote(reason.tag)}`,
        `Release it from that branch. On a maintenance branch, set ${setting('bump', 'patch')}. Or choose the version with minimum, or with Release-As in a commit message.`
      ]
  }
}
