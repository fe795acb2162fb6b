# From the top of a checkout, with DISCORD_TOKEN in .env: docker compose -f deploy/compose.yaml up -d --build
services:
  lanternfish:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    image: lanternfish
    env_file: ../.env
    environment:
      # Every address inside the container, so that the port below can reach it.
      HEALTH_HOST: 0.0.0.0
      HEALTH_PORT: "9464"
    ports:
      - 127.0.0.1:9464:9464
    volumes:
      - games:/var/lib/lanternfish
      # For stories of your own, add this line, and STORIES_DIR=/stories in .env:
      # - /path/to/stories:/stories:ro
    restart: unless-stopped
    init: true
    stop_grace_period: 30s
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    logging:
      driver: local

volumes:
  games:
    name: lanternfish-games
