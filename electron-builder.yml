# Use it through `npm run dist`, which first makes dist and release/parts. docs/installers.md has the reasons.
appId: org.plinth.editor
productName: Plinth
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null
directories:
  output: release
  buildResources: resources/installer
# It fetches each target's own packages, in place of the checkout's node_modules.
beforeBuild: scripts/package/beforeBuild.mjs
files:
  - dist/main/*.{js,cjs}
  - '!dist/main/sdk.js'
  - dist/renderer/**
  - '!dist/renderer/*.txt'
  - from: release/parts/${os}-${arch}/packages
    to: node_modules
# Native libraries, programs and worker scripts are loaded from the disk itself.
asarUnpack:
  - release/parts/*/packages/**
extraResources:
  # Code editors read the SDK's declarations.
  - from: dist/types
    to: app.asar.unpacked/dist/types
  - from: release/parts/examples
    to: examples
  - from: resources/plugins
    to: examples/plugins
  - from: docs
    to: manual
  - from: release/parts/${os}-${arch}/THIRD-PARTY-LICENSES.txt
    to: THIRD-PARTY-LICENSES.txt
  - LICENSE
fileAssociations:
  - ext: plinth
    name: Plinth.Scene
    description: Plinth scene
    mimeType: application/x-plinth
    role: Editor
    rank: Owner
electronFuses:
  # The codec process and the plinth command run the app's own binary as Node.
  runAsNode: true
  # Plinth sets no cookie, and the key would make macOS ask for the keychain.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
toolsets:
  # The older one needs libfuse2, and always turns the sandbox off.
  appimage: 1.0.3

win:
  target:
    - target: nsis
      arch: [x64]
  icon: release/parts/icon.ico
  extraResources:
    - from: resources/installer/bin/plinth.cmd
      to: bin/plinth.cmd
    - from: resources/installer/editPath.ps1
      to: editPath.ps1
nsis:
  oneClick: false
  # File associations ask for it.
  perMachine: true
  allowToChangeInstallationDirectory: true
  include: resources/installer/installer.nsh

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  icon: release/parts/icon.icns
  category: public.app-category.graphics-design
  hardenedRuntime: true
  extraResources: &shellCommand
    - from: resources/installer/bin/plinth
      to: bin/plinth

linux:
  target:
    - target: AppImage
      arch: [x64]
    - target: deb
      arch: [x64]
  icon: release/parts/icons
  # The name plinth is the command's.
  executableName: plinth-editor
  syncDesktopName: true
  category: Graphics
  synopsis: Scene editor for artists
  maintainer: The Plinth authors
  extraResources: *shellCommand
deb:
  # In Debian, the package name plinth is FreedomBox's.
  packageName: plinth-editor
  fpm:
    - resources/installer/linux/plinth=/usr/bin/plinth
