apiVersion: v1
kind: Service
metadata:
  name: gudgeon
spec:
  selector:
    app.kubernetes.io/name: gudgeon
  ports:
    - name: http
      port: 80
      targetPort: http
