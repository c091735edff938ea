// The variables that each CI system sets in a job for a branch, for a tag, and for a pull request into main.

/** In `pull`, `name` is the head's branch, `head` its commit, and `merge` the forge's trial merge. */
export const JOBS = {
  github: jobsWith(
    { GITHUB_ACTIONS: 'true', GITHUB_HEAD_REF: '', GITHUB_BASE_REF: '' },
    (name, id) => ({ GITHUB_REF: `refs/heads/${name}`, GITHUB_SHA: id }),
    (name, id) => ({ GITHUB_REF: `refs/tags/${name}`, GITHUB_SHA: id }),
    ({ number, name, merge }) => ({
      GITHUB_REF: `refs/pull/${number}/merge`,
      GITHUB_SHA: merge,
      GITHUB_HEAD_REF: name,
      GITHUB_BASE_REF: 'main'
    })
  ),
  gitlab: jobsWith(
    { GITLAB_CI: 'true', CI_DEFAULT_BRANCH: 'main' },
    (name, id) => ({ CI_COMMIT_BRANCH: name, CI_COMMIT_SHA: id }),
    (name, id) => ({ CI_COMMIT_TAG: name, CI_COMMIT_SHA: id }),
    ({ number, name, head }) => ({
      CI_COMMIT_SHA: head,
      CI_MERGE_REQUEST_IID: number,
      CI_MERGE_REQUEST_EVENT_TYPE: 'detached',
      CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: name,
      CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: '',
      CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'main'
    })
  ),
  azure: jobsWith(
    { TF_BUILD: 'True' },
    (name, id) => ({ BUILD_SOURCEBRANCH: `refs/heads/${name}`, BUILD_SOURCEVERSION: id }),
    (name, id) => ({ BUILD_SOURCEBRANCH: `refs/tags/${name}`, BUILD_SOURCEVERSION: id }),
    ({ number, name, head, merge }) => ({
      BUILD_SOURCEBRANCH: `refs/pull/${number}/merge`,
      BUILD_SOURCEVERSION: merge,
      SYSTEM_PULLREQUEST_PULLREQUESTID: '90210',
      SYSTEM_PULLREQUEST_SOURCEBRANCH: `refs/heads/${name}`,
      SYSTEM_PULLREQUEST_SOURCECOMMITID: head,
      SYSTEM_PULLREQUEST_TARGETBRANCH: 'refs/heads/main'
    })
  ),
  jenkins: jobsWith(
    { JENKINS_URL: 'http://127.0.0.1:9/', BUILD_ID: '1' },
    (name, id) => ({ BRANCH_NAME: name, GIT_COMMIT: id }),
    (name, id) => ({ BRANCH_NAME: name, TAG_NAME: name, GIT_COMMIT: id }),
    ({ number, name }) => ({
      BRANCH_NAME: `PR-${number}`,
      CHANGE_ID: number,
      CHANGE_BRANCH: name,
      CHANGE_TARGET: 'main'
    })
  ),
  buildkite: jobsWith(
    { BUILDKITE: 'true', BUILDKITE_PULL_REQUEST: 'false', BUILDKITE_TAG: '' },
    (name, id) => ({ BUILDKITE_BRANCH: name, BUILDKITE_COMMIT: id }),
    (name, id) => ({ BUILDKITE_BRANCH: name, BUILDKITE_TAG: name, BUILDKITE_COMMIT: id }),
    ({ number, name, head }) => ({
      BUILDKITE_BRANCH: name,
      BUILDKITE_COMMIT: head,
      BUILDKITE_PULL_REQUEST: number,
      BUILDKITE_PULL_REQUEST_BASE_BRANCH: 'main'
    })
  ),
  circleci: jobsWith(
    { CIRCLECI: 'true' },
    (name, id) => ({ CIRCLE_BRANCH: name, CIRCLE_SHA1: id }),
    (name, id) => ({ CIRCLE_BRANCH: '', CIRCLE_TAG: name, CIRCLE_SHA1: id }),
    ({ number, name, head }) => ({
      CIRCLE_BRANCH: name,
      CIRCLE_SHA1: head,
      CIRCLE_PULL_REQUEST: `http://127.0.0.1:9/owner/repo/pull/${number}`
    })
  ),
  bitbucket: jobsWith(
    { BITBUCKET_BUILD_NUMBER: '1' },
    (name, id) => ({ BITBUCKET_BRANCH: name, BITBUCKET_COMMIT: id }),
    (name, id) => ({ BITBUCKET_TAG: name, BITBUCKET_COMMIT: id }),
    ({ number, name, head }) => ({
      BITBUCKET_BRANCH: name,
      BITBUCKET_COMMIT: head.slice(0, 12),
      BITBUCKET_PR_ID: number,
      BITBUCKET_PR_DESTINATION_BRANCH: 'main'
    })
  ),
  travis: jobsWith(
    { TRAVIS: 'true', TRAVIS_PULL_REQUEST: 'false', TRAVIS_TAG: '' },
    (name, id) => ({ TRAVIS_BRANCH: name, TRAVIS_COMMIT: id }),
    (name, id) => ({ TRAVIS_BRANCH: name, TRAVIS_TAG: name, TRAVIS_COMMIT: id }),
    ({ number, name, head, merge }) => ({
      TRAVIS_BRANCH: 'main',
      TRAVIS_COMMIT: merge,
      TRAVIS_PULL_REQUEST: number,
      TRAVIS_PULL_REQUEST_BRANCH: name,
      TRAVIS_PULL_REQUEST_SHA: head
    })
  ),
  drone: jobsWith(
    { DRONE: 'true', DRONE_REPO_BRANCH: 'main' },
    (name, id) => ({ DRONE_BRANCH: name, CI_COMMIT_BRANCH: name, DRONE_COMMIT_SHA: id }),
    (name, id) => ({ DRONE_TAG: name, DRONE_COMMIT_SHA: id }),
    ({ number, name, head }) => ({
      DRONE_BRANCH: 'main',
      CI_COMMIT_BRANCH: 'main',
      DRONE_COMMIT_SHA: head,
      DRONE_PULL_REQUEST: number,
      DRONE_SOURCE_BRANCH: name,
      DRONE_TARGET_BRANCH: 'main'
    })
  ),
  woodpecker: jobsWith(
    { CI: 'woodpecker', CI_REPO_DEFAULT_BRANCH: 'main' },
    (name, id) => ({ CI_COMMIT_BRANCH: name, CI_COMMIT_SHA: id }),
    (name, id) => ({ CI_COMMIT_TAG: name, CI_COMMIT_SHA: id }),
    ({ number, name, head }) => ({
      CI_PIPELINE_EVENT: 'pull_request',
      CI_COMMIT_BRANCH: 'main',
      CI_COMMIT_SHA: head,
      CI_COMMIT_PULL_REQUEST: number,
      CI_COMMIT_SOURCE_BRANCH: name,
      CI_COMMIT_TARGET_BRANCH: 'main'
    })
  )
}

function jobsWith(always, branch, tag, pull) {
  return {
    branch: (name, id) => ({ ...always, ...branch(name, id) }),
    tag: (name, id) => ({ ...always, ...tag(name, id) }),
    pull: (request) => ({ ...always, ...pull(request) })
  }
}
