/** How much the page shows at first. Its script and its style sheet have to agree on these. */

/** Further findings wait behind a button, so that the sections below stay within reach. */
export const FINDINGS_IN_VIEW = 25;

/** With more targets than this, a table shows only marks, or scrolls sideways. */
export const COLUMNS = 4;
