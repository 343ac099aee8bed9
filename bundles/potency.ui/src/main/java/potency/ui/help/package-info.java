/** The welcome page and the manual. */
package potency.ui.help;
