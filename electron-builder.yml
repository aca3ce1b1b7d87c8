appId: org.plinth.editor
productName: Plinth
directories:
  output: release
  buildResources: resources
files:
  - dist/main/**
  - dist/renderer/**
  - resources/**
  - '!**/*.map'
# Native libraries and programs cannot be loaded from inside the archive.
asarUnpack:
  - node_modules/sharp/**
  - node_modules/@img/**
  - node_modules/esbuild/**
  - node_modules/@esbuild/**
# Code editors read the SDK's declarations, which `files` would leave out.
extraResources:
  - from: dist/types
    to: app.asar.unpacked/dist/types
# sharp ships prebuilt, against Node-API.
npmRebuild: false
win:
  target: nsis
mac:
  target: dmg
  category: public.app-category.graphics-design
linux:
  target: AppImage
  category: Graphics
