// A process that does nothing but change tags, for tests that kill it or race it: FOLDER (set NAME ID | delete NAME)...
import { locateRepository } from '../../src/git/repository/locate.js'
import { openRepository } from '../../src/git/repository/repository.js'
import { deleteRefs, updateRef } from '../../src/git/repository/store/ref-writer.js'

const [folder, ...words] = process.argv.slice(2)
const log = { force: true, committer: () => 'Dev <dev@example.com> 1600000000 +0000', message: 'tag' }
while (words.length > 0) {
  const repository = openRepository(locateRepository(folder, {}), folder, process.env)
  const [verb, name] = [words.shift(), `refs/tags/${words.shift()}`]
  const previous = repository.refs.get(name)?.id
  if (verb === 'set') updateRef(repository, { name, id: words.shift(), previous, log })
  else deleteRefs(repository, [{ name, id: previous }])
  repository.objects.close()
}
