/** Where the slider of the least accuracy starts. */
export const USUAL_ACCURACY = 0.95;
