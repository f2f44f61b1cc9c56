name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    services:
      mongodb:
        image: mongo:7.0.39
        ports: ["27017:27017"]
        options: >-
          --health-cmd "mongosh --quiet --eval 'db.adminCommand({ ping: 1 })'"
          --health-interval 5s --health-retries 20
    env:
      # The contract suite and the Opa database programs run on this server; the rest, on the mongod that npm downloads.
      TEST_MONGODB_URI: mongodb://127.0.0.1:27017
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Install Caddy for the test of the proxy, and bubblewrap for the runners' jail
        run: |
          sudo apt-get update && sudo apt-get install --yes caddy bubblewrap
          sudo sysctl --ignore kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm test

  # Ubuntu has no firefox-esr, so the other browsers get a Debian of their own.
  other-browsers:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 20
    env:
      MONGOMS_DISABLE_POSTINSTALL: "1"
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install --yes --no-install-recommends firefox-esr webkit2gtk-driver xvfb fonts-dejavu-core
      - run: npm ci && npm run build
      - run: HOME=/root npx playwright test e2e/browsers
