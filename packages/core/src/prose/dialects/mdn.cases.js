export default [
  [
    '{{APIRef("DOM")}}{{SecureContext_Header}}\n\nA {{domxref("Node", "node")}} holds an {{HTMLElement("a")}} tag. {{optional_inline}}',
    'A node holds an <a> tag.'
  ],
  ['The {{Glossary("API")}} is old.', 'The API is old.']
]
