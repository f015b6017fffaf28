POST /api/v1/forms/{id}/checks:
  id: checkForm
  tag: Health
  summary: Check the form's page now
  answers:
    200:
      example: &check {status: ok, findings: [], checkedAt: &time "2026-03-02T09:30:00Z", version: 1, installed: true}
POST /api/v1/forms/{id}/adoptions:
  id: adoptChanges
  tag: Health
  summary: Match the draft to the native form as it is now
  description: The live script does not change until the draft is published.
  answers: {200: {example: {nativeFormId: 65f1c0de9a7b3e0012ab34cd, problems: []}}}
GET /api/v1/forms/{id}/health:
  id: getFormHealth
  tag: Health
  summary: Read the last check, and daily counts by outcome
  answers:
    200:
      example:
        standing: ok
        lastCheck: *check
        nextCheckAt: "2026-03-02T10:30:00Z"
        incidents: []
        days:
          - {date: "2026-03-02", views: 120, starts: 14, rebinds: 0, confirmed: 9, failed: 0,
             rejected: 0, unconfirmed: 0, unavailable: 0, fallback: 0}
        reasons: []
        confirmMillis: 640
GET /api/v1/forms/{id}/timeline:
  id: listTimeline
  tag: Health
  summary: List a form's checks, versions and incidents, newest first
  answers:
    200:
      example:
        items: [{id: w2g6k0s4b8f1p5z9mu3e, type: publish, at: *time, version: 1, summary: Version 1 published}]
        next: null
GET /api/v1/health:
  id: listSiteHealth
  tag: Health
  summary: List sites with the standing of their forms
  answers:
    200:
      example:
        items:
          - id: k3v9x0q7m2c8w5t1hz4b
            name: Harbour Bakery
            url: https://www.bakery.example
            standing: broken
            forms: 2
            troubled: 1
            troubledForms: [{id: p8d2r6n0y4j7s1f5ge3a, name: Contact, standing: broken}]
        next: null
GET /api/v1/incidents:
  id: listIncidents
  tag: Health
  summary: List incidents, newest first
  answers:
    200:
      example:
        items:
          - id: e7a1q5w9h3t6j0n4xb2v
            source: page
            kind: broken
            summary: The native form has a new required field.
            openedAt: *time
            closedAt: null
            recovered: false
            formId: p8d2r6n0y4j7s1f5ge3a
            formName: Contact
            siteId: k3v9x0q7m2c8w5t1hz4b
            siteName: Harbour Bakery
        next: null
GET /api/v1/alert-channels:
  id: listAlertChannels
  tag: Health
  summary: List where alerts go
  answers:
    200:
      example:
        items: [{id: c5y9m3r7d1v4s8g2ko6u, kind: email, recipient: web@agency.example, createdAt: *time}]
        next: null
GET /api/v1/alert-deliveries:
  id: listAlertDeliveries
  tag: Health
  summary: List the alerts that were sent or are waiting
  answers:
    200:
      example:
        items:
          - id: n6f0x4l8p2z5e9a3tq7h
            kind: email
            recipient: web@agency.example
            subject: Contact on Harbour Bakery is broken
            status: delivered
            attempts: 1
            createdAt: *time
        next: null
