# Two playground nodes that share one MongoDB, behind Caddy. See docs/deployment.md.
x-settings: &settings
  MONGODB_URI: mongodb://mongodb:27017
  PUBLIC_URL: ${PUBLIC_URL:-http://localhost:8080}
  PREVIEW_DOMAIN: ${PREVIEW_DOMAIN:-}
  TRUST_PROXY: "1"

# A node holds a socket for each open page, and MongoDB stops when it cannot open a file.
x-open-files: &open-files
  nofile: { soft: 64000, hard: 64000 }

x-node: &node
  build: .
  init: true
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 3g
  pids_limit: 512
  ulimits: *open-files
  networks: [inside]
  depends_on:
    mongodb:
      condition: service_healthy

services:
  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["${LISTEN:-127.0.0.1:8080}:8080"]
    volumes: ["./deploy/Caddyfile:/etc/caddy/Caddyfile:ro"]
    networks: [outside, inside]
    depends_on: [node-a, node-b]

  node-a:
    <<: *node
    environment:
      <<: *settings
      NODE_NAME: a

  node-b:
    <<: *node
    environment:
      <<: *settings
      NODE_NAME: b

  mongodb:
    # A volume that a later MongoDB has written needs that version: see docs/deployment.md.
    image: mongo:${MONGODB_VERSION:-7.0.39}
    ulimits: *open-files
    restart: unless-stopped
    volumes: ["mongodb:/data/db"]
    networks: [inside]
    healthcheck:
      test: ["CMD", "mongosh", "--quiet", "--eval", "db.adminCommand({ ping: 1 })"]
      interval: 10s
      start_period: 20s

networks:
  outside:
  # No route to the internet, for the nodes that run users' programs.
  inside:
    internal: true

volumes:
  mongodb:
