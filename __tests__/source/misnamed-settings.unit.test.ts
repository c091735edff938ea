import { expect, test } from '@jest/globals'
import { Journal } from '../../src/source/journal.js'
import { namesOnDisk, warnOfMisnamedSettings } from '../../src/source/misnamed-settings.js'
import { lightweight, line } from '../support/history.js'
import { reportInMemory } from '../support/in-memory.js'
import { newFolder, writeFiles } from '../support/scratch.js'

const withFile = (path) => line([['add', path]], [lightweight('v1.0.0', 0)])

test.each([
  'milepost.yml',
  'milepost.yaml',
  '.Milepost.yml',
  '.milepostrc',
  '.github/milepost.yml',
  '.github/.milepost.yml',
  '.config/milepost.yaml'
])('the settings file %s gets a warning, unless config is given', async (path) => {
  expect((await reportInMemory(withFile(path))).warnings).toEqual([
    expect.stringContaining(`${path} is not read. Rename it to .milepost.yml`)
  ])
  expect((await reportInMemory(withFile(path), { config: false })).warnings).toEqual([])
})

test.each(['.github/workflows/milepost.yml', 'milepost.json', 'milepost.schema.json', '.github'])(
  'the file %s is not taken for misnamed settings',
  async (path) => {
    expect((await reportInMemory(withFile(path))).warnings).toEqual([])
  }
)

test('a misnamed settings file is seen on disk, also beside a file that has the name of a likely folder', () => {
  const root = newFolder()
  writeFiles(root, { '.config': '', '.github/milepost.yml': '' })
  const journal = new Journal({})
  warnOfMisnamedSettings(journal, (folder) => namesOnDisk(root, folder))
  expect(journal.notices).toEqual([
    { level: 'warning', text: expect.stringContaining('.github/milepost.yml is not read') }
  ])
})
