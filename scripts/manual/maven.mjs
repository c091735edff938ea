import assert from 'node:assert/strict'
import { existsSync, readdirSync } from 'node:fs'

const REPOSITORY = '/usr/share/maven-repo'

// Maven's default versions of its plugins need not be those that Debian has.
function plugin(name) {
  const folder = `${REPOSITORY}/org/apache/maven/plugins/maven-${name}-plugin`
  assert(existsSync(folder), `Maven's ${name} plugin is missing: install the packages that .ci/run names.`)
  const versions = readdirSync(folder).sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
  return `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${versions[0]}</version></plugin>`
}

/** A project that takes its plugins from Debian's files, and installs into its own folder. */
export function mavenFiles(lines) {
  return {
    'pom.xml': `<project>
      <modelVersion>4.0.0</modelVersion>
      <groupId>example</groupId>
      <artifactId>app</artifactId>
      ${lines}
      <build><plugins>${['resources', 'compiler', 'surefire', 'jar', 'install'].map(plugin).join('')}</plugins></build>
    </project>`,
    'src/main/resources/app.txt': 'app\n',
    '.mvn/maven.config': '--offline\n--settings=settings.xml\n-Daether.offline.protocols=file\n',
    '.mvn/jvm.config': '-XX:TieredStopAtLevel=1\n',
    'settings.xml': `<settings>
      <localRepository>\${env.HOME}/installed</localRepository>
      <mirrors><mirror><id>debian</id><mirrorOf>*</mirrorOf><url>file://${REPOSITORY}</url></mirror></mirrors>
    </settings>`
  }
}
