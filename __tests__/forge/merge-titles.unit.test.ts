import { expect, test } from '@jest/globals'
import { changeListOf } from '../support/change-list.js'

const gitea = (title, number = '#3') => `Merge pull request '${title}' (${number}) from topic into main`
const changesOf = (commits) =>
  changeListOf(commits)
    .changes.filter(({ bump }) => bump !== 'none')
    .map(({ bump, text }) => `${bump} ${text}`)

test.each([
  ['GitHub', 'Merge pull request #3 from ann/topic\n\nfeat: export', ['minor export']],
  ['GitLab', "Merge branch 'topic' into 'main'\n\nfeat: export\n\nSee merge request a/b!3", ['minor export']],
  ['Azure DevOps', 'Merged PR 3: feat: export\n\n* feat!: not this', ['minor export']],
  ['Bitbucket Cloud', 'Merged in topic (pull request #3)\n\nfeat: export', ['minor export']],
  [
    'Bitbucket Data Center',
    'Pull request #3: feat: export\n\nMerge in A/b from topic to main',
    ['minor export']
  ],
  ['git', "Merge branch 'topic'\n\nfeat: export", ['minor export']],
  ['Gitea', gitea('feat: export'), ['minor export']],
  [
    'Gitea',
    `${gitea('feat!: export')}\r\n\r\nReviewed-on: http://forge.invalid/a/b/pulls/3`,
    ['major export']
  ],
  ['Gitea', gitea("feat: read 'a' (#1) from b into c"), ["minor read 'a' (#1) from b into c"]],
  ['Gitea', "Merge pull request 'feat: export' (#3) from ann/fork:it's into 1.x", ['minor export']],
  ['Gitea', `${gitea('fix: export')}\n\nfeat: a description`, ['patch export']],
  ['Gitea', `${gitea('Export')}\n\nfeat: export`, ['minor export']],
  ['Gitea', `${gitea('fix: export')}\n\nBREAKING CHANGE: all`, ['major export']],
  ['Gitea', gitea('docs: export'), []],
  ['Gitea', gitea('Export'), []],
  ['Forgejo', gitea('feat: export', '!3'), ['minor export']]
])('a merge by %s with the message %j asks for %j', (_, message, expected) => {
  expect(changesOf([{ id: 'c', parents: ['a', 'b'], message }])).toEqual(expected)
})

test.each(['Pull request #3: feat: export', 'Merged PR 3: feat: export', gitea('feat: export')])(
  'a squash titled %j is a feature',
  (message) => expect(changesOf([{ id: 'b', parents: ['a'], message }])).toEqual(['minor export'])
)

test.each(['Pull request #3: feat: export', gitea('feat: export')])(
  'a merge titled %j does not count its one commit twice',
  (message) => {
    const merged = { id: 'b', parents: ['a'], message: 'feat: export' }
    expect(changesOf([{ id: 'c', parents: ['a', 'b'], message }, merged])).toEqual(['minor export'])
  }
)
