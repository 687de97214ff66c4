/** Windows ties the window to its shortcut and recent documents by this. The domain is a reserved one. */
export const APP_ID = "com.example.frontier-studio";
