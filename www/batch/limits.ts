/** The widest binding margin of a sheet, in millimetres. */
export const MAX_MARGIN = 50;
export const MAX_COPIES = 20;
