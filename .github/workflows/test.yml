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
        image: mongo:8.0
        ports: ["27017:27017"]
        options: >-
          --health-cmd "mongosh --quiet --eval 'db.adminCommand({ ping: 1 })'"
          --health-interval 5s --health-retries 20
    env:
      # The database contract suite and the Opa database programs also run on this server.
      TEST_MONGODB_URI: mongodb://127.0.0.1:27017
      MONGOMS_DISABLE_POSTINSTALL: "1"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Install Caddy, for the test of the proxy configuration
        run: sudo apt-get update && sudo apt-get install --yes caddy
      - run: npm test
