apiVersion: apps/v1
kind: Deployment
metadata:
  name: gudgeon
spec:
  # The autoscaler owns the number of replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: gudgeon
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gudgeon
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8000"
        prometheus.io/path: /metrics
    spec:
      automountServiceAccountToken: false
      # Service links would add GUDGEON_PORT and the like to the service's own variables.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gudgeon
      containers:
        - name: gudgeon
          image: gudgeon
          ports:
            - name: http
              containerPort: 8000
          envFrom:
            - configMapRef:
                name: gudgeon-settings
          env:
            - name: GUDGEON_API_KEYS
              valueFrom:
                secretKeyRef:
                  name: gudgeon-keys
                  key: GUDGEON_API_KEYS
          startupProbe:
            httpGet:
              path: /healthz
              port: http
            periodSeconds: 1
            failureThreshold: 60
          livenessProbe:
            httpGet:
              path: /healthz
              port: http
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /readyz
              port: http
            periodSeconds: 5
            timeoutSeconds: 3
          lifecycle:
            # Keep serving until every node has stopped sending requests here.
            preStop:
              exec:
                command: [sleep, "5"]
          # From `python -m benchmarks.heavy_work`: see docs/operations.md.
          resources:
            requests:
              cpu: 500m
              memory: 448Mi
            limits:
              memory: 2048Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: scratch
              mountPath: /tmp
      volumes:
        # For jobs' temporary files, the metrics of several workers, and a font cache.
        - name: scratch
          emptyDir:
            sizeLimit: 128Mi
