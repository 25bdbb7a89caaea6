/** The style sheet of the report. */
export const reportStyle = `
:root { color-scheme: light dark; --accent: #2f6fde; --faint: #8884; }
body { font: 15px/1.45 system-ui, sans-serif; margin: 2rem auto; max-width: 62rem; padding: 0 1rem; }
h2, p, ul { margin: 0; padding: 0; }
a { color: inherit; }
small, header p { opacity: 0.7; }
nav { margin-bottom: 2rem; }
section { border-top: 1px solid var(--faint); display: grid; gap: 1rem 2.5rem; padding: 1.5rem 0; }
header { grid-column: 1 / -1; }
li { list-style: none; margin-bottom: 0.6rem; overflow-wrap: anywhere; }
mark { background: var(--faint); border-radius: 3px; color: inherit; padding: 0.1em 0.4em; }
em { color: var(--accent); }
nav b { display: inline-block; margin-right: 0.5rem; min-width: 2.5rem; text-align: right; }
summary { cursor: pointer; margin-bottom: 0.6rem; }
.bars { align-content: start; align-items: center; display: grid; gap: 0.25rem 0.75rem; grid-template-columns: fit-content(50%) 1fr auto; }
.bars span { overflow-wrap: anywhere; }
.bars i { background: var(--accent); border-radius: 2px; height: 0.7rem; }
.bars small { text-align: right; }
@media (min-width: 44rem) { .columns { grid-template-columns: 19rem 1fr; } }
`
