# A cache, so one replica and no volume: losing it costs only recalculation.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gudgeon-redis
spec:
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gudgeon-redis
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gudgeon-redis
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: redis
          image: redis:7.4-alpine
          args: [redis-server, --save, "", --maxmemory, 256mb, --maxmemory-policy, allkeys-lru]
          ports:
            - name: redis
              containerPort: 6379
          livenessProbe:
            tcpSocket:
              port: redis
          readinessProbe:
            exec:
              command: [redis-cli, ping]
          resources:
            requests:
              cpu: 100m
              memory: 384Mi
            limits:
              memory: 384Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
---
apiVersion: v1
kind: Service
metadata:
  name: gudgeon-redis
spec:
  selector:
    app.kubernetes.io/name: gudgeon-redis
  ports:
    - name: redis
      port: 6379
      targetPort: redis
