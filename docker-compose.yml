name: gudgeon

services:
  gudgeon:
    build: .
    image: gudgeon:0.1.0
    # On loopback only. Set GUDGEON_API_KEYS before publishing it further.
    ports:
      - "127.0.0.1:8000:8000"
    environment:
      GUDGEON_REDIS_URL: redis://redis:6379/0
      GUDGEON_API_KEYS: ${GUDGEON_API_KEYS:-}
      GUDGEON_RATE_LIMIT: ${GUDGEON_RATE_LIMIT:-}
      GUDGEON_CORS_ORIGINS: ${GUDGEON_CORS_ORIGINS:-}
    depends_on:
      - redis
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 30s
    restart: unless-stopped

  redis:
    image: redis:7.4-alpine
    # A cache: nothing is saved, and the least recently used entry makes room.
    command: [redis-server, --save, "", --maxmemory, 256mb, --maxmemory-policy, allkeys-lru]
    user: redis
    mem_limit: 384m
    read_only: true
    cap_drop:
      - ALL
    restart: unless-stopped

  prometheus:
    image: prom/prometheus:v2.53.0
    profiles:
      - monitoring
    ports:
      - "127.0.0.1:9090:9090"
    volumes:
      - ./monitoring:/etc/prometheus:ro
    restart: unless-stopped
