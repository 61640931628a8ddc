appId: org.vereda.app
copyright: Copyright © The Vereda developers
directories:
  output: release
  buildResources: assets
icon: assets/icon.png
artifactName: vereda-${version}-${os}-${arch}.${ext}
publish: null

# Everything is bundled, so there is no node_modules to pack and nothing to rebuild.
npmRebuild: false
files:
  - dist/**
  - '!dist/cli.cjs'
  - '!dist/THIRD-PARTY-LICENCES.md'
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: dist/THIRD-PARTY-LICENCES.md, to: THIRD-PARTY-LICENCES.md }
# Chromium's own texts, in the languages that Vereda speaks. macOS spells them with an underscore.
electronLanguages: [en, en-US, en-GB, en_GB, pt-BR, pt_BR, pt-PT, pt_PT]
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  onlyLoadAppFromAsar: true
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: vereda
    name: Vereda project
    description: Vereda project
    mimeType: application/x-vereda
    role: Editor

win:
  target: [nsis, portable]
nsis:
  artifactName: vereda-${version}-setup-${arch}.${ext}
  # For the user alone by default, which needs no administrator.
  oneClick: false
  allowToChangeInstallationDirectory: true
  installerLanguages: [en_US, pt_BR]
portable:
  artifactName: vereda-${version}-portable-${arch}.${ext}

mac:
  target: [dmg, zip]
  category: public.app-category.education

linux:
  target: [AppImage, deb, tar.gz]
  executableName: vereda
  category: Science;Geography
  synopsis: Choose nature reserves
  maintainer: The Vereda developers
