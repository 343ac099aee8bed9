/** SAS data sets through Parso, and transport files by SAS's technical note TS-140. */
package potency.readers.internal.sas;
