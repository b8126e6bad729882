package allocgrade.c.edit;

import allocgrade.language.Edit;

/**
 * Another text for one site. It may well not compile.
 *
 * @param site the index of the site
 * @param takesNext whether the text stands for the next site too
 */
record Change(
    int site, Edit.Kind kind, int line, double likelihood, String text, boolean takesNext) {}
