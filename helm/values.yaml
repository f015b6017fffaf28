image:
  # Build the Dockerfile and push it to a registry of your own.
  repository: formbridge
  # Defaults to the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# Goes into every snippet, so choose an address that will last. Defaults to the Ingress's host.
publicUrl: ""

# open or closed. People who are invited can join either way.
signup: closed

# An external PostgreSQL, 15 or newer. Both values are required.
database:
  # Such as jdbc:postgresql://db.example.com/formbridge
  url: ""
  # A Secret with the keys below, for an ordinary role that owns the database.
  existingSecret: ""
  usernameKey: username
  passwordKey: password

# A Secret with the keys email, password and token, which make the first agency.
bootstrap:
  existingSecret: ""

# A Secret with the key token, which opens /actuator/prometheus.
metrics:
  existingSecret: ""

mail:
  host: ""
  port: 587
  from: ""
  # A Secret with the keys username and password.
  existingSecret: ""

# CIDR ranges of the ingress controller, and of a CDN in front of it. With none, all visitors share the proxy's rate limits.
trustedProxies: []

# plain, or ecs, gelf or logstash for JSON lines.
logFormat: plain

# Further settings, in the form of a container's env.
extraEnv: []

# Used only while autoscaling is off.
replicas: 2

autoscaling:
  enabled: true
  minReplicas: 2
  maxReplicas: 6
  cpuPercent: 70

disruptionBudget:
  enabled: true
  maxUnavailable: 1

# The heap takes 60% of the memory limit.
resources:
  requests:
    cpu: 500m
    memory: 1Gi
  limits:
    memory: 1Gi

service:
  type: ClusterIP
  port: 80

ingress:
  enabled: false
  className: ""
  host: ""
  # The Secret that holds the certificate.
  tlsSecret: ""
  annotations: {}

podAnnotations: {}
nodeSelector: {}
tolerations: []
affinity: {}
