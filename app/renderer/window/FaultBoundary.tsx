import { Component, type ReactNode } from 'react';
import { messageOf } from '../../shared/PlinthError';
import { Gesture } from '../connection/Gesture';
import './FaultBoundary.css';

interface FaultBoundaryProps {
  /** Starts a sentence, as "This panel" does. */
  readonly name: string;
  readonly children: ReactNode;
}

interface FaultState {
  readonly cause: string | null;
}

/** Keeps an exception in one part of the window from taking the rest with it. */
export class FaultBoundary extends Component<FaultBoundaryProps, FaultState> {
  override state: FaultState = { cause: null };

  static getDerivedStateFromError(error: unknown): FaultState {
    return { cause: messageOf(error) };
  }

  override componentDidCatch(): void {
    // The control that would have ended it may be gone.
    Gesture.abandonOpen();
  }

  override render(): ReactNode {
    const { cause } = this.state;
    if (cause === null) return this.props.children;
    return (
      <div className="fault" role="alert">
        <p>
          {this.props.name} stopped working: {cause}
        </p>
        <p>The scene is not affected.</p>
        <button type="button" className="button" onClick={() => this.setState({ cause: null })}>
          Show Again
        </button>
      </div>
    );
  }
}
