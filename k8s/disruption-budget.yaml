apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gudgeon
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gudgeon
