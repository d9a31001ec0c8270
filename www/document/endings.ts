// File name endings. The content decides what a file is, so these serve only where there is nothing but a name.

export const PICTURE_ENDING = /\.(jpe?g|png|webp|tiff?|bmp|gif|hei[cf]|avif)$/i;
const PAGED_ENDING = /\.(pdf|ofd|xml)$/i;
const ARCHIVE_ENDING = /\.(zip|tar|eml)$/i;

/** Whether a file of this name has pages of its own. */
export const hasPagesByName = (name: string): boolean => PAGED_ENDING.test(name) || PICTURE_ENDING.test(name);

export const opensByName = (name: string): boolean => hasPagesByName(name) || ARCHIVE_ENDING.test(name);
