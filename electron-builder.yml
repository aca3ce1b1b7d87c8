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
# Native libraries cannot be loaded from inside the archive.
asarUnpack:
  - node_modules/sharp/**
  - node_modules/@img/**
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
