/** The widest binding margin of a sheet, in millimetres. */
export const MAX_MARGIN = 50;
export const MAX_COPIES = 20;
/** Of all files in a batch together. */
export const MAX_BATCH_BYTES = 2 ** 30;
