# What the editions of API 613 have in common. Each edition adds its clause numbers.
format: 1
pack: api613
title: API 613, special purpose gear units
kind: abstract
extends: api
prefix: api613
not_covered:
  - Bearing thermometers, drawing and data requirements, and what "observed" and "witnessed" oblige.
