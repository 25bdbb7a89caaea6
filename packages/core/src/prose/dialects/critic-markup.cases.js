export default [
  ['Tides {--fall--}{++rise++} daily{>>Sure?<<}.', 'Tides rise daily.']
]
