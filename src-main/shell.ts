/** What a shell may add to the host. Without dialogs, the window draws its own. */
export type Shell = {
  readonly dialogs?: {
    open(): Promise<string | undefined>;
    save(suggestedName: string): Promise<string | undefined>;
  };
};
