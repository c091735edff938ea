import { MilepostError } from '../errors/milepost-error.js'
import { setting } from '../errors/remedies.js'
import { tagName } from '../git/formats/ref.js'
import { describeStepInSentence } from '../plan/describe-step.js'
import { describeBreak } from '../plan/line-plan.js'
import type { ReleasePlan } from '../plan/release-plan.js'
import { quote } from '../text/printable.js'
import type { Ambiguity } from '../version/ambiguities.js'
import { explainRejection } from '../version/tags/version-tags.js'
import type { ReasonToRefuse, ReasonToSkip } from './decide-tag.js'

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
      return `${quote(nextTag)} is not created, as a later commit of this branch has the lower ${quote(reason.tag)}. Release from that commit, or a later one.`
    case 'unlisted':
      return `${quote(nextTag)} is not created, as the branch ${quote(reason.branch)} is not the default branch, has no release line, and fits no key of branches in the settings file.`
    case 'dropped':
      return `${quote(nextTag)} is not created, as the commit is no longer on the branch ${quote(reason.branch)}.`
  }
}

/** The log message for a run that has created the tag. */
export function explainCreation(plan: ReleasePlan): string {
  const from = plan.isFirst ? '' : ` from ${quote(plan.fromTag)}`
  return `This run released ${quote(plan.nextTag)}, ${describeStepInSentence(plan)}${from}.`
}

/** The error for a refused tag. `explain` gives the warning for an ambiguity, which includes its remedy. */
export function refusal(
  reason: ReasonToRefuse,
  plan: ReleasePlan,
  explain: (ambiguity: Ambiguity) => string
): MilepostError {
  const [why, remedy] = causeAndRemedy(reason, plan, explain)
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
        "the commit is a merge queue's, and is dropped if its checks fail",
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
            `Release once it is merged; or for a preview, set ${setting('prerelease', 'beta')} or another label.`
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
        'Check match and exclude; with tags: false, give a tag-message.'
      ]
    case 'not-above-base':
      return [
        `it does not sort above ${quote(plan.fromTag)}`,
        'Set prerelease to a label that sorts higher, or leave it out.'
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
        'Tags are never moved: release from a commit that has that one in its history, or with another bump.'
      ]
    case 'blocked':
      return [
        `git cannot store it beside the tag ${quote(reason.tag)}, as one name is a folder of the other`,
        'Choose another prefix, or delete that tag.'
      ]
    case 'breaks-line':
      return [
        describeBreak(reason.line, reason.commit).replace(/^The/, 'the'),
        'Revert that commit here, and release it from the default branch. To release it here all the same, name the version with a Release-As line.'
      ]
    case 'other-line':
      return [
        `another branch releases the line of ${quote(reason.tag)}, and this one is not the default branch`,
        `Release from one of those. If this branch has a line of its own, name it, as in ${setting('release-line', '2.3')}.`
      ]
    case 'lacks-base':
      return [
        `it would follow ${quote(reason.tag)}, a release of the default branch that this commit does not have`,
        `Merge that release into this branch. If this branch maintains an older version, name its line, as in ${setting('release-line', '2.3')}.`
      ]
    case 'reserved':
      return [
        `another branch is preparing that release, and has ${quote(reason.tag)}`,
        `Release it from that branch. On a maintenance branch, set ${setting('bump', 'patch')}; or name the version with minimum or a Release-As line.`
      ]
  }
}
