packages:
  - packages/*
autoInstallPeers: false
