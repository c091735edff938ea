import assert from 'node:assert/strict'
import { mavenFiles } from './maven.mjs'
import { startRegistry } from './registry.mjs'

const registry = await startRegistry()

/**
 * A minimal project for each row that is run. `files` builds it around the page's lines, and `check` holds the
 * artifact to `version`, the value of the row's output. `read` runs a script in the project, which is also its home.
 */
export const PROJECTS = {
  npm: {
    files: () => ({
      'package.json': '{ "name": "app", "version": "0.0.0" }\n',
      '.npmrc': `registry=http://${registry.host}/\n//${registry.host}/:_authToken=none\nupdate-notifier=false\n`
    }),
    async check({ version, isRelease, read }) {
      const { 'dist-tags': tags, _attachments: tarballs } = registry.published.pop()
      const [withoutMetadata] = version.split('+')
      assert.deepEqual(tags, { [isRelease ? 'latest' : 'next']: withoutMetadata })
      const manifest = await read(
        `base64 -d <<< ${Object.values(tarballs)[0].data} | tar -xzO package/package.json`
      )
      assert.equal(JSON.parse(manifest).version, withoutMetadata)
    }
  },

  Python: {
    files: (lines) => ({ 'pyproject.toml': lines, 'app.py': '' }),
    async check({ version, read }) {
      assert.equal(await read(`unzip -p dist/*.whl '*/METADATA' | sed -n 's/^Version: //p'`), version)
    }
  },

  Maven: {
    files: mavenFiles,
    async check({ version, read }) {
      const installed = `installed/example/app/${version}/app-${version}`
      assert.equal(
        await read(`unzip -p ${installed}.jar '*/pom.properties' | sed -n 's/^version=//p'`),
        version
      )
      // The page warns that the pom is installed as it was written.
      assert.match(await read(`cat ${installed}.pom`), /<version>\$\{revision\}</)
    }
  },

  Gradle: {
    files: (lines) => ({
      'gradle.properties': lines,
      'settings.gradle': "rootProject.name = 'app'\n",
      'build.gradle':
        "apply plugin: 'java'\njar { manifest { attributes 'Implementation-Version': project.version } }\n"
    }),
    env: (folder) => ({
      GRADLE_USER_HOME: `${folder}/home`,
      GRADLE_OPTS: '-Dorg.gradle.daemon=false -XX:TieredStopAtLevel=1'
    }),
    async check({ version, read }) {
      const manifest = `unzip -p build/libs/app-${version}.jar META-INF/MANIFEST.MF`
      assert.equal(await read(`${manifest} | sed -n 's/^Implementation-Version: //p'`), version)
    }
  },

  Debian: {
    // The last entry is above the new version, which `dch` refuses without `-b`.
    files: () => ({
      'debian/changelog':
        'app (2.0.0-1) unstable; urgency=medium\n\n  * Start.\n\n' +
        ' -- Tester <tester@example.com>  Mon, 01 Jan 2024 00:00:00 +0000\n',
      'debian/control':
        'Source: app\nMaintainer: Tester <tester@example.com>\n\nPackage: app\nArchitecture: all\nDescription: App\n'
    }),
    async check({ version, read }) {
      await read('mkdir -p -m 755 debian/tmp/DEBIAN; dpkg-gencontrol; dpkg-deb --build debian/tmp app.deb')
      assert.equal(await read('dpkg-deb --field app.deb Version'), `${version}-1`)
      assert.equal(await read('dpkg-parsechangelog --show-field Distribution'), 'unstable')
    }
  },

  RPM: {
    files: (lines) => ({
      'app.spec': `Name: app\n${lines}Release: 1\nSummary: App\nLicense: MIT\nBuildArch: noarch\n%description\nApp\n%files\n`
    }),
    async check({ version, read }) {
      assert.equal(await read(`rpm -qp --queryformat '%{VERSION}' rpmbuild/RPMS/noarch/*.rpm`), version)
      assert.equal(await read(`rpmspec -q --queryformat '%{VERSION}' app.spec`), '0')
    }
  }
}
