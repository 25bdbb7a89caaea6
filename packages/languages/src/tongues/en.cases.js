export default {
  topic: 'Ask the Univ. of Leeds about vitamin D.',
  next: 'It has some.',
  skipped: [
    'Hi everyone!',
    'Note: mind this.',
    'Posted on May 3, 2031 by Ann Lee',
    '*Originally published in The Gauge.*'
  ]
}
