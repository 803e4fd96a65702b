import { Component, type ReactNode } from 'react';
import { messageOf } from './read-document.ts';

/** Shows why a schema gave no form, and leaves the rest of the page standing. */
export class Boundary extends Component<{ readonly children: ReactNode }, { readonly failure?: string }> {
  override state: { readonly failure?: string } = {};

  static getDerivedStateFromError = (thrown: unknown): object => ({ failure: messageOf(thrown) });

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <p className="notice failed" role="alert">
        {this.state.failure}
      </p>
    );
  }
}
