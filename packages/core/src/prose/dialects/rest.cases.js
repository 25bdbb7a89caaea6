export default [
  ['/** Reads a :class:`Gauge`. */', 'Reads a Gauge.', {format: 'comment'}]
]
