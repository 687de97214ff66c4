/** What a shell may add to the host. Without dialogs, the window draws its own. */
export type Shell = {
  readonly dialogs?: {
    open(extensions: readonly string[]): Promise<string | undefined>;
    save(suggestedName: string, extension: string): Promise<string | undefined>;
  };
};
