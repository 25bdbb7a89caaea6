import {debianSite} from './host.js'
import {safe, testWrite} from './write.js'

testWrite(
  'mkdocs',
  () => debianSite('mkdocs', 'mkdocs-material'),
  (out) => ['build', '-d', out],
  {description: safe}
)
