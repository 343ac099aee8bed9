/** Tables and graph files, as people save them. */
package potency.formats;
