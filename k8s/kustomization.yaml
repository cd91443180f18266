apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - settings.yaml
  - deployment.yaml
  - service.yaml
  - autoscaler.yaml
  - disruption-budget.yaml
  - redis.yaml
  - network-policy.yaml

# Add newName to point this at the image that you pushed.
images:
  - name: gudgeon
    newTag: 0.1.0
