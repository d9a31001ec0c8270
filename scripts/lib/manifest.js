// Derives the custom-elements manifest from each element's api.ts: the types from its text, the rest from its values.
import ts from 'typescript';

/**
 * @typedef {object} Surface
 * @property {string} path the module that defines the element
 * @property {ts.SourceFile} source its api.ts
 * @property {string} prefix of the interfaces there, which end in Attributes, Properties, Events and so on
 * @property {{ name: string, tagName: string, description: string }} heading
 * @property {Record<string, unknown>} defaults of the attributes
 * @property {Record<string, Record<string, string>>} descriptions by the end of the interface's name, in lower case
 */

/** @param {ts.SourceFile} source @returns {Promise<Record<string, any>>} */
function valuesOf({ text }) {
  const { outputText } = ts.transpileModule(text, { compilerOptions: { target: 'esnext', module: 'esnext' } });
  return import(`data:text/javascript,${encodeURIComponent(outputText)}`);
}

/** @param {Surface} surface @param {(property: string) => string} attributeName @returns {object} */
function describe({ path, source, prefix, heading, defaults, descriptions }, attributeName) {
  const typeOf = (node) => ({ text: node.type.getText(source) });
  const described = (group = {}) => Object.entries(group).map(([name, description]) => ({ name, description }));
  /** Each member of an interface, with its description and what `more` makes of its node. */
  const membersOf = (ending, more) =>
    (source.statements.find((statement) => statement.name?.text === prefix + ending)?.members ?? []).map((node) => ({
      name: node.name.text,
      description: descriptions[ending.toLowerCase()][node.name.text],
      ...more(node),
    }));
  const field = (node) => ({
    kind: 'field',
    type: typeOf(node),
    readonly: node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword),
  });
  const method = (node) => ({
    kind: 'method',
    parameters: node.parameters.map((parameter) => ({
      name: parameter.name.text,
      type: typeOf(parameter),
      optional: Boolean(parameter.questionToken),
    })),
    return: { type: typeOf(node) },
  });

  const attributes = membersOf('Attributes', (node) => ({
    type: typeOf(node),
    default: JSON.stringify(defaults[node.name.text]),
  }));
  const declaration = {
    kind: 'class',
    ...heading,
    customElement: true,
    superclass: { name: 'HTMLElement', package: 'global:' },
    attributes: attributes.map((member) => ({ ...member, name: attributeName(member.name), fieldName: member.name })),
    members: [
      ...attributes.map((member) => ({ kind: 'field', ...member, attribute: attributeName(member.name) })),
      ...['Properties', 'State', 'Methods', 'Members'].flatMap((ending) =>
        membersOf(ending, (node) => (ts.isMethodSignature(node) ? method(node) : field(node))),
      ),
    ],
    events: membersOf('Events', (node) => ({ type: { text: `CustomEvent<${typeOf(node).text}>` } })),
    slots: described(descriptions.slots),
    cssParts: described(descriptions.parts),
    cssProperties: described(descriptions.variables),
  };
  const { name, tagName } = heading;
  const definition = { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } };
  return { declaration, definition };
}

/** @param {(file: string) => ts.SourceFile} read @returns {Promise<object>} */
export async function manifestOf(read) {
  const sources = ['www/element/api.ts', 'www/batch/list/api.ts', 'www/element/thumbnail/api.ts'].map(read);
  const [viewer, list, thumbnail] = await Promise.all(sources.map(valuesOf));
  /** @type {Surface[]} */
  const surfaces = [
    {
      path: 'pkg/index.js',
      source: sources[0],
      prefix: 'Viewer',
      heading: { name: 'PdfViewerElement', tagName: viewer.TAG, description: 'Shows a PDF or OFD file.' },
      defaults: viewer.ATTRIBUTE_DEFAULTS,
      descriptions: viewer.DESCRIPTIONS,
    },
    {
      path: 'pkg/index.js',
      source: sources[2],
      prefix: 'Thumbnail',
      heading: {
        name: 'PdfThumbnailElement',
        tagName: thumbnail.THUMBNAIL_TAG,
        description: 'Shows one page of a file, as an image.',
      },
      defaults: thumbnail.THUMBNAIL_DEFAULTS,
      descriptions: thumbnail.THUMBNAIL_DESCRIPTIONS,
    },
    {
      path: 'pkg/batch.js',
      source: sources[1],
      prefix: 'List',
      heading: { name: 'InvoiceListElement', tagName: list.LIST_TAG, description: 'Lists, totals and files invoices.' },
      defaults: list.LIST_DEFAULTS,
      descriptions: { ...list.LIST_DESCRIPTIONS, variables: viewer.DESCRIPTIONS.variables },
    },
  ];
  const modules = [...new Set(surfaces.map(({ path }) => path))].map((path) => {
    const elements = surfaces.filter((one) => one.path === path).map((one) => describe(one, viewer.attributeName));
    const [declarations, exports] = ['declaration', 'definition'].map((key) => elements.map((element) => element[key]));
    return { kind: 'javascript-module', path, declarations, exports };
  });
  return { schemaVersion: '2.1.0', modules };
}
