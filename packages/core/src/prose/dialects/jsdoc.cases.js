export default [
  ['/** Reads a {@link Gauge|gauge}. */', 'Reads a gauge.', {format: 'comment'}]
]
