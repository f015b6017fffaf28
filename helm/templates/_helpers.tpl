{{- define "formbridge.name" -}}
{{- if contains .Chart.Name .Release.Name }}{{ .Release.Name }}{{ else }}{{ printf "%s-%s" .Release.Name .Chart.Name | trunc 63 | trimSuffix "-" }}{{ end }}
{{- end }}

{{- define "formbridge.selector" -}}
app.kubernetes.io/name: {{ .Chart.Name }}
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end }}

{{- define "formbridge.metadata" -}}
name: {{ include "formbridge.name" . }}
labels:
  {{- include "formbridge.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
  app.kubernetes.io/managed-by: {{ .Release.Service }}
{{- end }}

{{- define "formbridge.publicUrl" -}}
{{- if .Values.publicUrl }}{{ .Values.publicUrl }}
{{- else if and .Values.ingress.enabled .Values.ingress.host }}https://{{ .Values.ingress.host }}
{{- else }}{{ fail "Set publicUrl, or ingress.enabled and ingress.host: every snippet holds that address." }}
{{- end }}
{{- end }}

{{/* Takes a variable's name, a Secret's name and a key. */}}
{{- define "formbridge.fromSecret" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ index . 2 | quote }}
{{- end }}

{{- define "formbridge.env" -}}
{{- $database := .Values.database -}}
- name: SPRING_DATASOURCE_URL
  value: {{ required "Set database.url: replicas need an external PostgreSQL, and this chart brings none." $database.url | quote }}
{{- $credentials := required "Set database.existingSecret to the Secret that holds the database's user name and password." $database.existingSecret }}
{{ include "formbridge.fromSecret" (list "SPRING_DATASOURCE_USERNAME" $credentials $database.usernameKey) }}
{{ include "formbridge.fromSecret" (list "SPRING_DATASOURCE_PASSWORD" $credentials $database.passwordKey) }}
- name: FORMBRIDGE_PUBLIC_URL
  value: {{ include "formbridge.publicUrl" . | quote }}
- name: FORMBRIDGE_SIGNUP
  value: {{ .Values.signup | quote }}
- name: FORMBRIDGE_TRUSTED_PROXIES
  value: {{ join "," .Values.trustedProxies | quote }}
{{- with .Values.bootstrap.existingSecret }}
{{ include "formbridge.fromSecret" (list "FORMBRIDGE_BOOTSTRAP_EMAIL" . "email") }}
{{ include "formbridge.fromSecret" (list "FORMBRIDGE_BOOTSTRAP_PASSWORD" . "password") }}
{{ include "formbridge.fromSecret" (list "FORMBRIDGE_BOOTSTRAP_TOKEN" . "token") }}
{{- end }}
{{- with .Values.metrics.existingSecret }}
{{ include "formbridge.fromSecret" (list "FORMBRIDGE_METRICS_TOKEN" . "token") }}
{{- end }}
{{- if .Values.mail.host }}
- name: SPRING_MAIL_HOST
  value: {{ .Values.mail.host | quote }}
- name: SPRING_MAIL_PORT
  value: {{ .Values.mail.port | quote }}
{{- with .Values.mail.from }}
- name: FORMBRIDGE_MAIL_FROM
  value: {{ . | quote }}
{{- end }}
{{- with .Values.mail.existingSecret }}
{{ include "formbridge.fromSecret" (list "SPRING_MAIL_USERNAME" . "username") }}
{{ include "formbridge.fromSecret" (list "SPRING_MAIL_PASSWORD" . "password") }}
{{- end }}
{{- end }}
{{- if ne .Values.logFormat "plain" }}
- name: LOGGING_STRUCTURED_FORMAT_CONSOLE
  value: {{ .Values.logFormat | quote }}
{{- end }}
{{- with .Values.extraEnv }}
{{ toYaml . }}
{{- end }}
{{- end }}
