import { TAGS } from '../git/formats/ref.js'
import type { Environment } from '../git/repository/locate.js'

/** GitHub, Gitea and Forgejo; Azure Pipelines. */
const REF_VARIABLES = ['GITHUB_REF', 'BUILD_SOURCEBRANCH']
const TAG_VARIABLES = [
  'CI_COMMIT_TAG',
  'CIRCLE_TAG',
  'BITBUCKET_TAG',
  'BUILDKITE_TAG',
  'TRAVIS_TAG',
  'DRONE_TAG',
  'APPVEYOR_REPO_TAG_NAME',
  'CIRRUS_TAG',
  'SEMAPHORE_GIT_TAG_NAME',
  'BITRISE_GIT_TAG',
  'CM_TAG'
]

/** The full name of the tag whose push began this CI job. */
export function triggeringTagIn(env: Environment): string | undefined {
  const ref = REF_VARIABLES.map((name) => env[name]).find(Boolean)
  if (ref) return ref.startsWith(TAGS) ? ref : undefined
  const name = [
    ...TAG_VARIABLES.map((variable) => env[variable]),
    /^tag\/(.+)/s.exec(env.CODEBUILD_WEBHOOK_TRIGGER ?? '')?.[1],
    // Any script may use this name, so it counts only under Jenkins and Cloud Build.
    (env.JENKINS_URL || env.BUILD_ID) && env.TAG_NAME
  ].find(Boolean)
  return name ? TAGS + name : undefined
}
