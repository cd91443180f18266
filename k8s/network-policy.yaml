# The service takes calls from anywhere, and may itself reach only Redis and DNS.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gudgeon
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gudgeon
  policyTypes: [Ingress, Egress]
  ingress:
    - ports:
        - port: 8000
  egress:
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gudgeon-redis
      ports:
        - port: 6379
    - ports:
        - port: 53
          protocol: UDP
        - port: 53
          protocol: TCP
---
# Whoever can write to Redis can change an answer, so only the service may reach it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gudgeon-redis
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gudgeon-redis
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gudgeon
      ports:
        - port: 6379
