export default {
  topic: 'La Dra. Ruiz mide las mareas del puerto.',
  next: 'Son altas.',
  skipped: [
    '¡Hola a todos!',
    'Advertencia: esto es viejo.',
    'Publicado el 3 de mayo de 2031',
    '> Traducido por Ana con permiso.'
  ],
  cues: {
    connective: 'pero|por tanto',
    pronoun: 'él|este|estos',
    pointer: 'siguiente',
    dangling: 'el|incluye',
    summary: 'resumen',
    qualifier: 'no',
    subordinate: 'si'
  }
}
