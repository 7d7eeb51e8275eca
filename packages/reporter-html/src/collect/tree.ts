import { createHash } from 'node:crypto';
import type { ErrorData } from '@gunner/core';
import type { ShownAttachment } from '../model/details';
import type { Item } from '../model/report';
import type { Output } from './output';

/** An attempt, as its events come in. */
export interface OpenAttempt {
  errors?: readonly ErrorData[];
  output?: Output;
  attachments?: readonly ShownAttachment[] | undefined;
}

/** An item of the tree, as its events come in. */
export interface TreeNode {
  readonly id: string;
  readonly item: Item;
  readonly children: TreeNode[];
  /** The attempts before `last`. */
  readonly earlier: OpenAttempt[];
  last: OpenAttempt;
  note?: string | undefined;
  /** Its place among the report's items, once the tree is flattened. */
  index: number;
}

/** Files, suites and tests. A file comes once, however its suites were spread over the run. */
export class Tree {
  private readonly files = new Map<string | null, TreeNode>();

  file(file: string | null): TreeNode {
    const node =
      this.files.get(file) ?? this.add(undefined, 'file', file ?? '', file ?? '(no file)');
    this.files.set(file, node);
    return node;
  }

  add(parent: TreeNode | undefined, kind: Item['kind'], id: string, title: string): TreeNode {
    const key = createHash('sha256')
      .update(`${kind} ${id}`, 'utf16le')
      .digest('base64url')
      .slice(0, 8);
    const item = { kind, key, title, parent: -1, duration: 0 };
    const node = { id, item, children: [], earlier: [], last: {}, index: -1 };
    parent?.children.push(node);
    return node;
  }

  /** Numbers the nodes, each before its children. Files go by name, as workers end in any order. */
  flatten(): TreeNode[] {
    const nodes: TreeNode[] = [];
    const visit = (node: TreeNode, parent: number): void => {
      node.item.parent = parent;
      node.index = nodes.push(node) - 1;
      for (const child of node.children) visit(child, node.index);
    };
    const files = [...this.files.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
    for (const file of files) visit(file, -1);
    return nodes;
  }
}
