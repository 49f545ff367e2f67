import { create } from "zustand";

export interface Message {
  /** Only a "fine" message goes away by itself. */
  tone: "fine" | "busy" | "doubt" | "error";
  title: string;
  details?: readonly string[];
  /** The share of the work that is done. */
  progress?: number;
  action?: { label: string; perform: () => void };
}

/** The one passing message on screen. A new one takes its place. */
export const useMessage = create<{ message: Message | null }>(() => ({ message: null }));

export function showMessage(message: Message): void {
  useMessage.setState({ message });
}

export function dismissMessage(message: Message): void {
  if (useMessage.getState().message === message) useMessage.setState({ message: null });
}
