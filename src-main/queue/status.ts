/** How a run's queue stands, in words for the user. */
export type QueueStatus = { text: string; isWarning: boolean };
