import { css, html, unsafeCSS } from 'lit';
import temml from 'temml';
import type { Formula } from '../../answer/markdown/formulas.js';
import { temmlStyles } from './generated/temml-styles.js';

/** Temml's tree, before it becomes DOM. */
interface TreeNode {
  attributes?: Record<string, string>;
  style?: Record<string, string>;
  label?: string;
  children?: TreeNode[];
  toNode(): Node;
}

// `temml.render` would set `style` attributes, which a strict policy refuses, and fails in quirks mode.
const { __renderToMathMLTree: buildTree } = temml as unknown as Record<
  '__renderToMathMLTree',
  (tex: string, options: object) => TreeNode
>;

/** Of elements. Commands such as `\hat` and `\color` nest them without any braces. */
const MAX_DEPTH = 60;

export const formulaStyles = css`
  ${unsafeCSS(temmlStyles)}

  /* Only a font with a MATH table stretches brackets. */
  math {
    font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'DejaVu Math TeX Gyre', math;
  }

  /* Whatever a formula shifts or draws stays in its own box. */
  .formula {
    display: block;
    contain: paint;
    margin: 0.25em 0;
    padding: 0.25em 0;
    overflow: auto hidden;
  }

  .formula > math {
    min-width: max-content;
  }

  /* Without containment, each turn of the spinner has the browser walk through every formula. */
  .text {
    contain: layout paint;
    overflow: auto hidden;
    counter-reset: tmlEqnNo;
  }
`;

/** A formula as MathML. One that is not valid TeX shows as it was written. */
export function renderFormula({ tex, isDisplay, source }: Formula): unknown {
  try {
    const tree = buildTree(tex, { displayMode: isDisplay, wrap: 'tex', throwOnError: true, maxSize: [10, 100] });
    confine(tree, 0);
    const math = tree.toNode();
    return isDisplay ? html`<span class="formula" dir="ltr" tabindex="0">${math}</span>` : math;
  } catch {
    return source;
  }
}

/** Takes out IDs, and moves each `style` attribute to the style object. */
function confine(node: TreeNode, depth: number): void {
  if (depth > MAX_DEPTH) throw new RangeError('The formula is nested too deeply.');
  node.label = '';
  for (const declaration of node.attributes?.style?.split(';') ?? []) {
    const [name = '', value] = declaration.split(':');
    if (value) node.style = { ...node.style, [name.trim()]: value.trim() };
  }
  delete node.attributes?.style;
  node.children?.forEach((child) => confine(child, depth + 1));
}
