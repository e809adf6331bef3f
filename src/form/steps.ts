import type { FormNode } from './form-node.js';

/** An accordion that shows one section at a time, and how far the user has come in it. */
export class Steps {
  readonly node: FormNode;
  /** The section that the user has gone to. It may have been hidden since. */
  chosen: FormNode | undefined;
  readonly #isShown: (node: FormNode) => boolean;

  constructor(node: FormNode, isShown: (node: FormNode) => boolean) {
    this.node = node;
    this.#isShown = isShown;
  }

  /** Its address in a record. It needs one even without a name. */
  get path(): string {
    return this.node.path || '#steps';
  }

  get shown(): FormNode[] {
    return this.node.children.filter(this.#isShown);
  }

  /** In place of a hidden section comes the next one, or else the last. */
  get current(): FormNode | undefined {
    const sections = this.node.children;
    return sections.slice(this.chosen ? sections.indexOf(this.chosen) : 0).find(this.#isShown) ?? this.shown.at(-1);
  }

  get previous(): FormNode | undefined {
    return this.#beside(-1);
  }

  get next(): FormNode | undefined {
    return this.#beside(1);
  }

  /** The section that a component stands in. */
  stepOf(node: FormNode | undefined): FormNode | undefined {
    return !node || node.parent === this.node ? node : this.stepOf(node.parent);
  }

  /** How a record names a section. */
  idOf(section: FormNode): string {
    return section.path || `#${this.node.children.indexOf(section) + 1}`;
  }

  #beside(offset: number): FormNode | undefined {
    const { shown, current } = this;
    return shown[shown.indexOf(current!) + offset];
  }
}
