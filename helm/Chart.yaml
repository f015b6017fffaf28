apiVersion: v2
name: formbridge
description: Forms in an agency's own design that still submit to Squarespace
type: application
version: 0.1.0
appVersion: "0.1.0"
