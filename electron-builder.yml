appId: org.sintonia.app
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
extraMetadata:
  desktopName: sintonia.desktop
  # A deb must name one. The release workflow gives the repository's address.
  homepage: about:blank
directories:
  buildResources: resources
  output: dist
# All code is bundled into these, so no packages are packed or rebuilt.
files:
  - out/main/**
  - out/preload/**
  - out/renderer/**
extraResources:
  - LICENSE
  - from: out/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # Changing a fuse breaks the signature, without which Apple silicon will not start the program.
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: sintonia
    name: Sintonia project
    description: Sintonia project
    mimeType: application/x-sintonia-project
    role: Editor
win:
  target: nsis
nsis:
  oneClick: false
  # The file association needs it.
  perMachine: true
  allowToChangeInstallationDirectory: true
mac:
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: universal
linux:
  category: Science
  maintainer: The Sintonia contributors
  synopsis: Harmonic filter design
  target: [AppImage, deb]
toolsets:
  # Its runtime is static. The default one needs libfuse2, which Ubuntu no longer installs.
  appimage: 1.0.3
