/** The one streaming interface behind which every format of table is read. */
package potency.formats.source;
