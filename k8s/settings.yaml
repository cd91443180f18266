# The keys are not here. The pods wait until this Secret exists:
#   kubectl create secret generic gudgeon-keys --from-literal=GUDGEON_API_KEYS="$(openssl rand -hex 24)"
apiVersion: v1
kind: ConfigMap
metadata:
  name: gudgeon-settings
data:
  GUDGEON_REDIS_URL: redis://gudgeon-redis:6379/0
  GUDGEON_RATE_LIMIT: 60000/minute
  GUDGEON_LOG_LEVEL: info
